// The two sets of real servers, and what can be done to each.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  NEWEST_FLAVORS,
  startCluster,
  startSentinels,
  until,
  type DropOptions,
  type Flavor,
  type TestHost,
  type TestServer,
} from '@keyrail/test-utils';
import type { Target } from './drivers';
import { BUCKETS, constantKey } from './ledger';

/** Chooses by the seed. */
export type Pick = <Item>(items: readonly Item[]) => Item;

/** To be awaited before a bucket's slot begins to move. */
export type Announce = (bucket: number) => Promise<unknown>;

export interface Deployment {
  readonly title: string;
  readonly target: Target;
  readonly servers: readonly TestServer[];
  /** Each resolves when its cause is gone. The servers may take longer to recover. */
  readonly faults: Record<string, (pick: Pick, announce: Announce) => Promise<unknown>>;
  primaryOf(key: string): Promise<TestServer>;
  settled(): Promise<void>;
  /** Waits until every replica holds all that its primary holds now. */
  replicated(): Promise<void>;
}

/** After so many ms of silence a node is given up. An outage lasts long enough for a failover. */
const DOWN_AFTER = 1500;
const OUTAGE = 4500;

export const PLANNED_FAILOVER = 'fail over';
export const DEAD_CONNECTIONS = "drop the packets of a primary's open connections";

/** They come between the clients and a primary. The other servers still reach it, so it stays one. */
const DROPS: Record<string, DropOptions> = {
  'drop packets to a primary': { direction: 'toServer' },
  'drop packets from a primary': { direction: 'toClient' },
  'drop packets to and from a primary': {},
  [DEAD_CONNECTIONS]: { openOnly: true },
};
export const PACKET_FAULTS = Object.keys(DROPS);
/** The ms for which open connections stay dead: well over the time that a client has to replace them. */
const DEAD_FOR = 8000;

// A restarted node has to keep its part of the ledger. A killed process loses nothing without fsync.
const config = ['appendonly yes', 'appendfsync no', 'auto-aof-rewrite-min-size 8mb'];

const ALL_BUCKETS = [...Array(BUCKETS).keys()];

async function kill(server: TestServer): Promise<void> {
  await server.kill();
  await sleep(OUTAGE);
  await server.restart();
}

async function freeze(server: TestServer): Promise<void> {
  server.freeze();
  await sleep(OUTAGE);
  server.thaw();
}

/** As when a pod is replaced. Its primary waits a second before the sync begins. */
async function empty(replica: TestServer, primaries: TestServer[]): Promise<void> {
  const delaySync = (seconds: number): Promise<unknown> =>
    Promise.all(
      primaries.map((node) => node.call('CONFIG', 'SET', 'repl-diskless-sync-delay', seconds)),
    );
  await delaySync(2);
  await replica.restart({ empty: true });
  await sleep(1000);
  await delaySync(0);
}

/** A busy server drops its clients: it has run some commands whose replies it had yet to send. */
async function cut(server: TestServer): Promise<void> {
  for (let round = 0; round < 3; round++) {
    await server.call('CLIENT', 'PAUSE', 50, 'ALL');
    await sleep(40);
    await server.call('CLIENT', 'KILL', 'TYPE', 'normal');
    await sleep(300);
  }
}

async function drop(host: TestHost, { port }: TestServer, options: DropOptions): Promise<void> {
  await host.drop({ ...options, port });
  await sleep(options.openOnly ? DEAD_FOR : OUTAGE).finally(() => host.deliver());
  // The kernel has backed off, and the fault lasts until it has tried again.
  await until(() => host.undelivered === 0, { timeout: 15_000, interval: 100 }).catch(() => {});
}

function faultsOfNetwork(
  host: TestHost | undefined,
  primary: (pick: Pick) => Promise<TestServer>,
): Deployment['faults'] {
  if (!host) return {};
  return Object.fromEntries(
    Object.entries(DROPS).map(([name, options]) => [
      name,
      async (pick: Pick) => drop(host, await primary(pick), options),
    ]),
  );
}

function faultsOfNodes(
  primary: (pick: Pick) => Promise<TestServer>,
  replica: (pick: Pick) => Promise<TestServer>,
): Deployment['faults'] {
  return {
    'kill a primary': (pick) => primary(pick).then(kill),
    'freeze a primary': (pick) => primary(pick).then(freeze),
    'restart a primary': (pick) => primary(pick).then((server) => server.restart()),
    "cut a primary's connections": (pick) => primary(pick).then(cut),
    'kill a replica': (pick) => replica(pick).then(kill),
  };
}

const addressesOf = (servers: TestServer[]): Target['addresses'] =>
  servers.map(({ host, port }) => ({ host, port }));

export async function deployCluster(flavor?: Flavor, on?: TestHost): Promise<Deployment> {
  const cluster = await startCluster({ flavor, on, replicas: 1, nodeTimeout: DOWN_AFTER, config });
  const primary = async (pick: Pick): Promise<TestServer> => pick(await cluster.primaries());
  const replica = async (pick: Pick): Promise<TestServer> => pick(await cluster.replicas());

  /** Moves the slots of four buckets in turn, each to another primary. */
  const migrating =
    (move: (slot: number, target: TestServer, key: string) => Promise<void>) =>
    async (pick: Pick, announce: Announce): Promise<void> => {
      for (let round = 0; round < 4; round++) {
        const bucket = pick(ALL_BUCKETS);
        const key = constantKey(bucket);
        const source = await cluster.primaryOf(key);
        const target = pick((await cluster.primaries()).filter((node) => node !== source));
        await announce(bucket);
        await move(await cluster.slotOf(key), target, key);
      }
    };

  const faults: Deployment['faults'] = {
    ...faultsOfNodes(primary, replica),
    'empty a replica': async (pick) => empty(await replica(pick), await cluster.primaries()),
    [PLANNED_FAILOVER]: async (pick) => cluster.failover(await replica(pick)),
    // Each slot stays half moved for a while, so that clients meet ASK and TRYAGAIN.
    reshard: migrating(async (slot, target, key) => {
      const migration = await cluster.beginMigration(slot, target);
      await migration.moveKeys(key);
      await sleep(400);
      await migration.finish();
    }),
    ...faultsOfNetwork(on, primary),
  };
  if (NEWEST_FLAVORS.some((newest) => newest === cluster.nodes[0].flavor)) {
    faults['reshard atomically'] = migrating((slot, target) =>
      cluster.moveSlotsAtomically(slot, target),
    );
  }

  return {
    title: 'cluster',
    target: { addresses: addressesOf(cluster.nodes) },
    servers: cluster.nodes,
    faults,
    primaryOf: (key) => cluster.primaryOf(key),
    settled: () => cluster.settled(),
    replicated: () => cluster.replicated(),
  };
}

export async function deploySentinels(flavor?: Flavor, on?: TestHost): Promise<Deployment> {
  const set = await startSentinels({ flavor, on, replicas: 2, downAfter: DOWN_AFTER, config });
  const replica = async (pick: Pick): Promise<TestServer> => pick(await set.replicas());
  return {
    title: 'Sentinel',
    target: { addresses: addressesOf(set.sentinels), name: set.name },
    servers: [...set.nodes, ...set.sentinels],
    faults: {
      ...faultsOfNodes(() => set.primary(), replica),
      'empty a replica': async (pick) => empty(await replica(pick), [await set.primary()]),
      [PLANNED_FAILOVER]: () => set.failover(),
      'kill a sentinel': (pick) => kill(pick(set.sentinels)),
      'freeze a sentinel': (pick) => freeze(pick(set.sentinels)),
      ...faultsOfNetwork(on, () => set.primary()),
    },
    primaryOf: () => set.primary(),
    settled: () => set.settled(),
    replicated: () => set.replicated(),
  };
}
