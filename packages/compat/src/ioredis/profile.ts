// Where `keyrail/ioredis` differs from ioredis on purpose, a profile says which way a client goes.

const KEYRAIL = {
  /** An integer beyond 2^53 becomes a number near it, and no `bigint`. */
  roundsIntegers: false,
  /** A `Uint8Array` goes as the list of its numbers, and not as bytes. */
  spellsOutBytes: false,
  /** A `Command` that the program has made gets the client's `keyPrefix`. */
  prefixesCommands: true,
  /** A pipeline brings the source of each script, so that NOSCRIPT cannot put that behind the rest. */
  keepsScriptsInPlace: true,
  /** Subscriptions come back when `connect()` follows the end. */
  keepsSubscriptions: false,
  /** The ms that `quit()` waits. Without a limit, it also waits for a blocked command. */
  quitPatience: 5000 as number | undefined,
  /** The question that a server has to answer before the client is ready. */
  readyCheck: 'ping' as 'info' | 'ping',
  /** Commands go on waiting when an attempt finds the server busy with a script. */
  waitsWhileBusy: true,
  /** CLIENT SETINFO is sent even without a `clientInfoTag`. A proxy may hang up on it. */
  namesLibrary: false,

  /** The default of a cluster's `offlineTimeout`, while it is not ready. */
  clusterPatience: 10_000,
  /** The default of a cluster's `enableReadyCheck`. */
  checksClusterState: false,
  /** A cluster may be made without startup nodes, and get them later. */
  takesLateStartupNodes: false,
  /** A startup node is known by its address, and not by its name. */
  resolvesStartupNodes: false,
  /** A startup node with `password: null` is not sent the others' password. */
  withholdsPassword: false,
  /** A cluster refuses a pipeline whose keys are on several nodes. */
  keepsPipelineToOneNode: false,
  /** A cluster takes `watch()`, and sends it and the transaction to the key's node. */
  watchesOnNode: false,
};

export type Profile = Readonly<typeof KEYRAIL>;

const IOREDIS_5: Profile = {
  roundsIntegers: true,
  spellsOutBytes: true,
  prefixesCommands: false,
  keepsScriptsInPlace: false,
  keepsSubscriptions: true,
  quitPatience: undefined,
  readyCheck: 'info',
  waitsWhileBusy: false,
  namesLibrary: true,
  clusterPatience: Infinity,
  checksClusterState: true,
  takesLateStartupNodes: true,
  resolvesStartupNodes: true,
  withholdsPassword: true,
  keepsPipelineToOneNode: true,
  watchesOnNode: true,
};

const PROFILES = { keyrail: KEYRAIL, 'ioredis 5': IOREDIS_5 };

/** The static member under which `Redis`, `Cluster` and `Command`, or their subclasses, have a dialect. */
export const DIALECT = Symbol.for('keyrail.ioredis.dialect');

export interface Profiled {
  /** The first release of the drop-in for ioredis 5 names none. */
  readonly profile?: keyof typeof PROFILES;
}

export function profileOf({ profile = 'ioredis 5' }: Profiled): Profile {
  return PROFILES[profile];
}
