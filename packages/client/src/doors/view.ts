// `@keyrail/client/view`: what a view of another client's API is built from.
export { prefixKey } from '../client/key-prefix';
export type { Method } from '../client/method';
export { INVOKE, RECREATE } from '../client/symbols';
export { compile, openStream, Seam, type Sent } from '../features/seam';
export { toAddressMapper } from '../options/address-map';
export * from '../options/check';
export { warnOnce } from '../options/ignored';
export { defined, showAddress } from '../options/settings';
export { warnUnknownOptions } from '../options/suggest';
export { refuseMistakenUrl } from '../options/mistakes';
export { parseUrl } from '../options/url';
export type { Handler } from '../request/handlers';
export { hasCode } from '../request/refusal';
export { ignore } from '../request/request';
export { unextended } from '../client/own-names';
export { hideSecrets } from '../request/secrets';
export { clearTimeout, nextTick, queueMicrotask, setImmediate, setTimeout } from '../runtime';
export { now } from '../time/alarm';
