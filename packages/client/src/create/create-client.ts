import { Standalone } from '../backend/standalone';
import { DEFAULT_CALL, withOptions } from '../request/call-settings';
import type { Cache } from '../cache/cache';
import { missingFeature } from '../errors';
import { check, ofType } from '../options/check';
import { checkSurplus } from '../options/ignored';
import { expandOptions, toSettings, withOverrides } from '../options/settings';
import type { ClientOptions } from '../options/types';
import { Client } from '../client/client';
import type { CommandSet, Extensions } from '../client/command-set';
import type { Context } from '../client/context';
import { RECREATE } from '../client/symbols';
import { Session, type SessionEquipment } from '../session/session';

/** The options that act above the seam, and so mean the same for every kind of client. */
export type SharedOptions = Extensions &
  Pick<ClientOptions, 'keyPrefix' | 'commandOptions' | 'asyncStackTraces'>;

export interface Assembly<Kind extends Client> {
  readonly Kind: new (context: Context) => Kind;
  readonly builtIn: CommandSet;
  readonly session: Session;
  readonly options: SharedOptions;
  /** What `duplicate` does. */
  recreate(overrides: never): unknown;
}

/** Puts a client of some kind in front of a session. */
export function assemble<Kind extends Client>({
  Kind,
  builtIn,
  session,
  options,
  recreate,
}: Assembly<Kind>): Kind {
  const { keyPrefix } = options;
  const commands = builtIn.extend(options, session.settings.protocol);
  const call = withOptions({ ...DEFAULT_CALL, pending: session.pending }, options.commandOptions);
  const client = new (commands.classFor(Kind, true))({
    session,
    commands,
    call: { ...call, isDefaultTimeout: true },
    keyPrefix:
      check(
        'keyPrefix',
        keyPrefix,
        typeof keyPrefix === 'string' || Buffer.isBuffer(keyPrefix),
        'a string',
      ) || undefined,
    asyncStackTraces: ofType('asyncStackTraces', options.asyncStackTraces, 'boolean') ?? false,
    options,
  });
  client[RECREATE] = recreate as (overrides: object) => unknown;
  session.announcer.client = client;
  return client;
}

interface Parts extends Pick<SessionEquipment, 'Isolator' | 'inquire'> {
  readonly Cache?: typeof Cache;
  coverWrites?(session: Session, keyPrefix: ClientOptions['keyPrefix']): void;
}

/** What the features give a session. */
export function toEquipment(
  { features }: CommandSet,
  { clientSideCache, commandOptions, keyPrefix }: ClientOptions,
): SessionEquipment {
  const { Isolator, inquire, Cache, coverWrites }: Parts = Object.assign(
    {},
    ...features.map((it) => it.equipment),
  );
  if (clientSideCache && !Cache) throw missingFeature('clientSideCache', 'caching');
  if (commandOptions?.exactlyOnce && !coverWrites)
    throw missingFeature('exactlyOnce', 'exactlyOnce');
  return {
    Isolator,
    inquire,
    cache: clientSideCache
      ? new Cache!(
          clientSideCache === true ? {} : ofType('clientSideCache', clientSideCache, 'object')!,
        )
      : undefined,
    coverWrites: coverWrites && ((session) => coverWrites(session, keyPrefix)),
  };
}

export function makeClient(
  builtIn: CommandSet,
  given?: (ClientOptions & Extensions) | string,
  surplus?: unknown,
): Client {
  const options = expandOptions(given, builtIn.features);
  // Any other number is rather the index that `urls.map(createClient)` passes.
  const isPort = (surplus as number) > 999 && !options.socket!.port;
  checkSurplus('createClient', isPort ? { port: surplus } : surplus, options);
  return assemble({
    Kind: Client,
    builtIn,
    options,
    session: new Session(
      toSettings(options),
      toEquipment(builtIn, options),
      (host) => new Standalone(host),
    ),
    recreate: (overrides: ClientOptions) =>
      makeClient(builtIn, withOverrides(options, overrides, builtIn.features)),
  });
}
