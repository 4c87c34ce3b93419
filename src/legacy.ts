// node_redis's callback API. The default export is the one object that `debug_mode` is read from.
import { createModule } from '@keyrail/compat/legacy';

const redis = createModule();

export default redis;
export const { createClient, print, addCommand, add_command, RedisClient, Multi } = redis;
export const { RedisError, ReplyError, ParserError, AbortError, AggregateError } = redis;
export type RedisClient = import('@keyrail/compat/legacy').LegacyClient;
export type Multi = import('@keyrail/compat/legacy').LegacyMulti;
export type RetryStrategy = NonNullable<
  import('@keyrail/compat/legacy').LegacyOptions['retry_strategy']
>;
export type {
  CallbackMethods as Commands,
  Callback,
  LegacyClient,
  LegacyMulti,
  LegacyOptions as ClientOpts,
  RetryState as RetryStrategyOptions,
  ServerInfo,
} from '@keyrail/compat/legacy';
