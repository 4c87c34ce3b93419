import type { Client, ClientOptions } from '@keyrail/client';
import { defined, ofType, RECREATE, Seam, warnOnce } from '@keyrail/client/view';
import { TRACKING_ONLY } from './cache';
import { serve, type Library, type NodeRedisOptions } from './services';

const NAMES: (keyof NodeRedisOptions)[] = [
  'clientInfoTag',
  'disableClientInfo',
  'emitInvalidate',
  'maintNotifications',
  'maintEndpointType',
  'maintRelaxedCommandTimeout',
  'maintRelaxedSocketTimeout',
];

/** Where a cluster and a Sentinel client have the options of their connections. */
export const NESTED = ['defaults', 'nodeClientOptions', 'sentinelClientOptions'];

type Options = Record<string, unknown>;
/** `more` are a pool's sizes, and arguments that no factory takes. */
export type Factory = (options: never, ...more: unknown[]) => Client;

const taken = new WeakMap<object, NodeRedisOptions>();

/** `undefined` for a client that no factory made, such as a leased one. */
export const nodeRedisOptionsOf = (client: Client): NodeRedisOptions | undefined =>
  taken.get(new Seam(client).client);

/** The options without these, which go to `onFound`. Options that have none are left as they are. */
export function takeOut(
  given: unknown,
  names: readonly string[],
  onFound: (name: string, value: unknown) => void,
): unknown {
  if (typeof given !== 'object' || given === null) return given;
  let rest = given as Options;
  for (const [name, value] of Object.entries(given)) {
    const isTaken = names.includes(name);
    if (isTaken && value !== undefined) onFound(name, value);
    const kept = isTaken
      ? undefined
      : NESTED.includes(name)
        ? takeOut(value, names, onFound)
        : value;
    if (!Object.is(kept, value)) rest = { ...rest, [name]: kept };
  }
  return rest === given ? given : defined(rest);
}

/** `parent` is the client that it is a duplicate of. */
function create(make: Factory, given: unknown, library?: Library, parent?: Client): Client {
  const own: NodeRedisOptions = {};
  let options = takeOut(given, NAMES, (name, value) => ((own as Options)[name] = value)) as
    ClientOptions | undefined;
  ofType('clientInfoTag', own.clientInfoTag, 'string');
  if ((own.maintNotifications ?? 'disabled') !== 'disabled') {
    warnOnce('maintNotifications has no effect: maintenance notices are not supported');
  }
  const { RESP, clientSideCache } = { ...parent?.options, ...Object(options) } as ClientOptions;
  if (ofType('emitInvalidate', own.emitInvalidate, 'boolean') && !clientSideCache) {
    if (RESP === 3) options = { ...options, clientSideCache: TRACKING_ONLY };
    else warnOnce('emitInvalidate has no effect without RESP: 3');
  }

  const client = make(options as never);
  const kept = { ...(parent && taken.get(parent)), ...own };
  const recreate = client[RECREATE] as Factory;
  serve(client, kept, library);
  taken.set(client, kept);
  client[RECREATE] = (overrides) => create(recreate, overrides, library, client);
  return client;
}

/** Lets a factory take `NodeRedisOptions` and, as node-redis does, a cache among a pool's sizes. */
export function withNodeRedisOptions(make: Factory, library?: Library): Factory {
  return (given, poolOptions, ...more) => {
    let options: unknown = given;
    const sizes = takeOut(poolOptions, ['clientSideCache'], (name, cache) => {
      options = {
        ...(typeof options === 'string' ? { url: options } : Object(options)),
        [name]: cache,
      };
    });
    return create((rest) => make(rest, sizes, ...more), options, library);
  };
}
