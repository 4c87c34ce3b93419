export { describeCalls } from './describe-calls';
export { describeRecording, loadExchanges } from './describe-recording';
export { findLiveServer, HAS_LIVE_SERVER } from './live';
export { Player } from './player';
export { isRaw, readRecording } from './recording';
export { startReplay } from './replay-server';
