export type {
  CommandDefinition as RedisCommand,
  RawReply as RedisCommandRawReply,
  RedisFunctions,
  RedisModules,
  RedisScripts,
} from 'keyrail/v4';

export type RedisCommandArgument = string | Buffer;
export type RedisCommandArguments = RedisCommandArgument[] & { preserve?: unknown };
