// `@keyrail/client/node-redis`: what node-redis's own members and ways are laid over a client with.
export { Cache } from '../cache/cache';
export { isLeadingOptions } from '../client/command-options';
export type { Context } from '../client/context';
export type { Normalised } from '../client/extensions';
export { unextended } from '../client/own-names';
export { rawNameOf, readRawCall, toRawRequest } from '../client/raw';
export { refuse, submit } from '../client/submit';
export { CONTEXT } from '../client/symbols';
export { greet } from '../features/greet';
export { sessionOf } from '../features/session-of';
export { warnOnce } from '../options/ignored';
export { CLIENT_OPTIONS } from '../options/names';
export { warnUnknownOptions } from '../options/suggest';
export { expandOptions } from '../options/settings';
export type { Dispatcher } from '../request/dispatcher';
export type { Operation } from '../request/operation';
export { Request } from '../request/request';
