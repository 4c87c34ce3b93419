import { makeClient } from '@keyrail/client';
import { ofType, RECREATE } from '@keyrail/client/view';
import type { ClientOptions } from '@keyrail/client';
import type { ApiOf, ClientOf, CreateClient, Given, None } from '@keyrail/client';
import type {
  RedisClientOptions,
  RedisFunctions,
  RedisModules,
  RedisScripts,
} from '@keyrail/client';
import { NodeRedisCommandSet, withNodeRedisOptions, type NodeRedisOptions } from '../node-redis';
import { takeOut, type Factory } from '../node-redis/options';
import { V4_COMMANDS, type V4Commands } from './commands';
import { inLegacyMode, type LegacyModeClient } from './legacy-mode';
import { V4_ADDITIONS, type V4Members } from './members';

/** What every kind of client of `keyrail/v4` is made of. */
export const commands = new NodeRedisCommandSet(V4_COMMANDS, V4_ADDITIONS);

type CreateInLegacyMode = <
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
>(
  options: RedisClientOptions<Modules, Functions, Scripts> &
    NodeRedisOptions & { legacyMode: true },
) => LegacyModeClient<
  ClientOf<ApiOf<V4Commands, Given<Modules>, Given<Functions>, Given<Scripts>>, None, V4Members>
>;

export type CreateV4Client = CreateInLegacyMode &
  CreateClient<V4Commands, V4Members, NodeRedisOptions & { legacyMode?: boolean }>;

/** Takes `legacyMode` out of the options, for the client that `make` makes and for its duplicates. */
export function withMode(make: Factory, given?: unknown, surplus?: unknown): object {
  let isLegacy: unknown;
  const client = make(
    takeOut(given, ['legacyMode'], (_, value) => (isLegacy = value)) as never,
    surplus,
  );
  const recreate = client[RECREATE].bind(client) as Factory;
  client[RECREATE] = (overrides) => withMode(recreate, overrides);
  return ofType('legacyMode', isLegacy, 'boolean') ? inLegacyMode(client) : client;
}

const create = withNodeRedisOptions((options, surplus) => makeClient(commands, options, surplus));

export function makeV4Client(options?: ClientOptions | string, surplus?: unknown): unknown {
  return withMode(create, options, surplus);
}
