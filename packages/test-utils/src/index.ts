export {
  ALL_FLAVORS,
  findExecutable,
  findRediSearch,
  FLAVORS,
  isAvailable,
  NEWEST_FLAVORS,
} from './binaries';
export type { Flavor } from './binaries';
export { certificates } from './certificates';
export type { Certificates } from './certificates';
export { cleanUp, releaseAll } from './clean-up';
export { startCluster } from './cluster';
export type { ClusterOptions, TestCluster } from './cluster';
export { freePort } from './daemon';
export { describeCommand } from './describe-command';
export { eachFlavor } from './each-flavor';
export { startHost } from './host';
export type { DropOptions, TestHost } from './host';
export { isInNamespace, itInNamespace, spawnInNamespace, whyNoNamespaces } from './namespace';
export { startProxy } from './proxy';
export type { FaultProxy } from './proxy';
export { encode } from './resp';
export type { Reply } from './resp';
export { runProgram } from './run-program';
export { startScriptedServer } from './scripted-server';
export type { Script, ScriptedConnection, ScriptedServer } from './scripted-server';
export { startSentinels } from './sentinels';
export type { SentinelsOptions, TestSentinels } from './sentinels';
export { sharedServer, startServer } from './server';
export type { ServerOptions, TestServer } from './server';
export { startTwemproxy } from './twemproxy';
export { until } from './until';
export { eachServerAndProtocol, PROTOCOLS } from './variants';
export type { Protocol, Variant } from './variants';
export { Witness } from './witness';
export { failureOf, readyClient, unanswered, watchedClient } from './watched-client';
export * from './packs';
