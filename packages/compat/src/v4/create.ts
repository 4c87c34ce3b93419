import { ALL_FEATURES, CommandSet, makeClient } from '@keyrail/client';
import { ofType, RECREATE } from '@keyrail/client/view';
import type { Client, ClientOptions } from '@keyrail/client';
import type { ApiOf, ClientOf, CreateClient, Given, None } from '@keyrail/client';
import type {
  RedisClientOptions,
  RedisFunctions,
  RedisModules,
  RedisScripts,
} from '@keyrail/client';
import { legacy } from '../legacy';
import { V4_COMMANDS, type V4Commands } from './commands';
import { inLegacyMode, type LegacyModeClient } from './legacy-mode';
import { itemIterators, type V4Members } from './members';

/** What every kind of client of `keyrail/v4` is made of. */
export const commands = new CommandSet(V4_COMMANDS, [...ALL_FEATURES, itemIterators, legacy]);

type CreateInLegacyMode = <
  Modules extends RedisModules = None,
  Functions extends RedisFunctions = None,
  Scripts extends RedisScripts = None,
>(
  options: RedisClientOptions<Modules, Functions, Scripts> & { legacyMode: true },
) => LegacyModeClient<
  ClientOf<ApiOf<V4Commands, Given<Modules>, Given<Functions>, Given<Scripts>>, None, V4Members>
>;

export type CreateV4Client = CreateInLegacyMode &
  CreateClient<V4Commands, V4Members, { legacyMode?: boolean }>;

type Options = ClientOptions & { legacyMode?: boolean };

/** Takes `legacyMode` out of the options, for the client that `make` makes and for its duplicates. */
function withMode(make: (options?: Options | string) => Client, given?: Options | string): unknown {
  const isObject = typeof given === 'object' && given !== null;
  const client = make(isObject ? { ...given, legacyMode: undefined } : given);
  const recreate = client[RECREATE] as typeof make;
  client[RECREATE] = (overrides) => withMode(recreate, overrides);
  return isObject && ofType('legacyMode', given.legacyMode, 'boolean')
    ? inLegacyMode(client)
    : client;
}

export function makeV4Client(options?: Options | string): unknown {
  return withMode((rest) => makeClient(commands, rest), options);
}
