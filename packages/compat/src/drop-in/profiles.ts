// All that tells one version of node-redis from another, under the name of what it does.
import type { ClientOptions, CommandOptions } from '@keyrail/client';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import type { Additions } from '../node-redis/command-set';
import { V4_COMMANDS } from '../v4/commands';
import { V4_ADDITIONS } from '../v4/members';
import type { DeviationName } from './deviations';
import type { ReplyStyle } from '../shared/rounding';

export interface Profile extends ReplyStyle, Pick<Additions, 'features' | 'layers'> {
  /** As warnings name it. */
  readonly name: string;
  /** The major version of its `@redis/client`. */
  readonly since: number;
  /** Libraries tell the versions apart by the name of a client's class. */
  readonly className: string;
  readonly commands: object;
  readonly deviations: readonly DeviationName[];
  readonly defaults: ClientOptions;
  readonly defaultCallOptions: CommandOptions;
  /** Keyrail's options that it does not know, and that would change keys or replies. */
  readonly unknownOptions: readonly string[];
  backOff(retries: number): number;

  /** `client.commandOptions()` makes a call's first argument, and `returnBuffers` covers statuses. */
  readonly hasLeadingOptions?: true;
  readonly hasLegacyMode?: true;
  /** The options of a view, such as its type mapping, do not reach a plain client's raw commands. */
  readonly rawCommandsIgnoreViews?: true;
  /** A cluster splits a raw command, and fans it out, as it does the named one. */
  readonly spreadsRawCommands?: true;
  /** `reset()` goes back to the database of the options, and does not stay where it is. */
  readonly resetSelects?: true;
  /** `scanIterator` has the server's own keys, whatever the prefix, and throws at a failover. */
  readonly iteratesServerKeys?: true;
}

const jitteredBackOff = (retries: number): number =>
  Math.min(2 ** retries * 50, 2000) + Math.floor(Math.random() * 200);

const NODE_REDIS_4: Profile = {
  name: 'node-redis 4',
  since: 1,
  className: 'Commander',
  commands: V4_COMMANDS,
  ...V4_ADDITIONS,
  deviations: ['neverSplits', 'dropsZeroSettings', 'dropsZeroInClaimsAndPops', 'infinityIsNaN'],
  defaults: {},
  defaultCallOptions: {},
  unknownOptions: ['keyPrefix', 'RESP', 'commandOptions', 'clientSideCache'],
  backOff: (retries) => Math.min(retries * 50, 500),
  addsCharacterCodes: true,
  hasLeadingOptions: true,
  hasLegacyMode: true,
};

const NODE_REDIS_5: Profile = {
  name: 'node-redis 5',
  since: 5,
  className: 'Class',
  commands: ALL_COMMANDS,
  deviations: [
    'neverSplits',
    'dropsZeroSettings',
    'dropsNewerArguments',
    'infiniteRankIsNaN',
    'geoDistancesAreText',
    'mapsAreBare',
    'reportsAreAsDecoded',
    'readsAreAsDecoded',
  ],
  defaults: { commandOptions: {} },
  defaultCallOptions: {},
  unknownOptions: ['keyPrefix', 'legacyMode'],
  backOff: jitteredBackOff,
  hasBareMaps: true,
  rawCommandsIgnoreViews: true,
};

const NODE_REDIS_6: Profile = {
  name: 'node-redis 6',
  since: 6,
  className: 'Class',
  commands: ALL_COMMANDS,
  deviations: [
    'dropsNewerArguments',
    'infiniteRankIsNaN',
    'incrExIsRaw',
    'streamNamesAreKeys',
    'reportsAreAsDecoded',
  ],
  defaults: { RESP: 3, commandOptions: {} },
  defaultCallOptions: { timeout: 5000 },
  unknownOptions: ['legacyMode'],
  backOff: jitteredBackOff,
  spreadsRawCommands: true,
  resetSelects: true,
  iteratesServerKeys: true,
};

/** The profile for a version of `@redis/client`. */
export function profileOf(version: string): Profile {
  return [NODE_REDIS_6, NODE_REDIS_5].find((it) => parseInt(version) >= it.since) ?? NODE_REDIS_4;
}
