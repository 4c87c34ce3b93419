export type { LegacyClient } from './client';
export { legacy, type LegacyMembers } from './feature';
export { createModule } from './module';
export type { LegacyMulti } from './multi';
export type { LegacyOptions } from './options';
export type { ServerInfo } from './server-info';
export type { RetryState } from './retries';
export type { Callback, CallbackMethods, LegacyReplyOptions } from './types';
export type { LegacyView } from './view';
