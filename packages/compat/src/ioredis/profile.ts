/** What a client does where `keyrail/ioredis` differs from ioredis on purpose. The manual has the list. */
export interface Profile {
  /** An integer beyond 2^53 becomes a number near it, and no `bigint`. */
  readonly roundsIntegers: boolean;
  /** A `Uint8Array` goes as the list of its numbers, and not as bytes. */
  readonly spellsOutBytes: boolean;
  /** A `Command` that the program has made gets the client's `keyPrefix`. */
  readonly prefixesCommands: boolean;
  /** A pipeline brings the source of each script, so that NOSCRIPT cannot put that behind the rest. */
  readonly keepsScriptsInPlace: boolean;
  /** Subscriptions come back when `connect()` follows the end. */
  readonly keepsSubscriptions: boolean;
  /** The ms that `quit()` waits. Without a limit, it also waits for a blocked command. */
  readonly quitPatience: number | undefined;
  /** The question that a server has to answer before the client is ready. */
  readonly readyCheck: 'info' | 'ping';
  /** Commands go on waiting when an attempt finds the server busy with a script. */
  readonly waitsWhileBusy: boolean;
  /** CLIENT SETINFO is sent even without a `clientInfoTag`. A proxy may hang up on it. */
  readonly namesLibrary: boolean;

  /** The default of a cluster's `offlineTimeout`, while it is not ready. */
  readonly clusterPatience: number;
  /** The default of a cluster's `enableReadyCheck`. */
  readonly checksClusterState: boolean;
  /** A cluster may be made without startup nodes, and get them later. */
  readonly takesLateStartupNodes: boolean;
  /** A startup node is known by its address, and not by its name. */
  readonly resolvesStartupNodes: boolean;
  /** A startup node with `password: null` is not sent the others' password. */
  readonly withholdsPassword: boolean;
  /** A cluster refuses a pipeline whose keys are on several nodes. */
  readonly keepsPipelineToOneNode: boolean;
  /** A cluster takes `watch()`, and sends it and the transaction to the key's node. */
  readonly watchesOnNode: boolean;
}

const PROFILES = {
  keyrail: {
    roundsIntegers: false,
    spellsOutBytes: false,
    prefixesCommands: true,
    keepsScriptsInPlace: true,
    keepsSubscriptions: false,
    quitPatience: 5000,
    readyCheck: 'ping',
    waitsWhileBusy: true,
    namesLibrary: false,
    clusterPatience: 10_000,
    checksClusterState: false,
    takesLateStartupNodes: false,
    resolvesStartupNodes: false,
    withholdsPassword: false,
    keepsPipelineToOneNode: false,
    watchesOnNode: false,
  },
  'ioredis 5': {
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
  },
} satisfies Record<string, Profile>;

/** The static member under which `Redis`, `Cluster` and `Command`, or their subclasses, have a dialect. */
export const DIALECT = Symbol.for('keyrail.ioredis.dialect');

export interface Profiled {
  /** The first release of the drop-in for ioredis 5 names none. */
  readonly profile?: keyof typeof PROFILES;
}

export function profileOf({ profile = 'ioredis 5' }: Profiled): Profile {
  return PROFILES[profile];
}
