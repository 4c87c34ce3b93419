import { setTimeout as sleep } from 'node:timers/promises';
import {
  cleanUp,
  eachFlavor,
  isAvailable,
  NEWEST_FLAVORS,
  startCluster,
  startProxy,
  until,
} from '@keyrail/test-utils';
import type {
  FaultProxy,
  Flavor,
  TestCluster,
  TestSentinels,
  TestServer,
} from '@keyrail/test-utils';
import { createCluster, createSentinel, keySlot } from 'keyrail';

export const WITH_OLDEST = [...NEWEST_FLAVORS, 'redis-6.2'] as const;

export interface Shard {
  primary: TestServer;
  replica: TestServer;
  /** A key of this shard. As a hash tag it puts others in the same slot. */
  key: string;
  slot: number;
}

/** A cluster as a test finds it: sound, empty, and with its counters at zero. */
export interface Stage {
  servers: TestCluster;
  /** Three. No replica takes over unless the test makes it. */
  shards: Shard[];
  /** A primary that has no slot. */
  spare: TestServer;
  /** All but the spare. */
  nodes: TestServer[];
}

/** One for each third of the slots. */
const KEYS = ['b', 'c', 'a'];
const SPARE = 6;

const clusters = new Map<Flavor, Promise<TestCluster>>();

async function startShared(flavor: Flavor): Promise<TestCluster> {
  // Nodes ping each other twice per timeout, and only newer ones can be told to do so more often.
  const timing =
    flavor === 'redis-6.2'
      ? { nodeTimeout: 5000, config: ['repl-diskless-sync yes'] }
      : { nodeTimeout: 60_000, config: ['cluster-ping-interval 100'] };
  const databases = flavor === 'valkey-9.1' ? 4 : undefined;
  const servers = await startCluster({ flavor, replicas: 1, databases, ...timing });
  await servers.addNode();
  return servers;
}

async function revive(node: TestServer): Promise<void> {
  if (!node.running) await node.restart();
  node.thaw();
  await Promise.all([
    node.call('CLIENT', 'UNPAUSE'),
    node.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 0),
    node.call('CONFIG', 'SET', 'notify-keyspace-events', ''),
  ]);
}

/** Undoes what the last test did, except that a primary and its replica may have swapped roles. */
async function restore(servers: TestCluster): Promise<Stage> {
  await Promise.all(servers.nodes.map(revive));
  await servers.settled();
  await servers.flushAll();

  const shards: Shard[] = [];
  for (const [index, key] of KEYS.entries()) {
    const slot = keySlot(key);
    const [primary, owner] = await Promise.all([
      servers.primaryOf(slot + 1),
      servers.primaryOf(slot),
    ]);
    if (owner !== primary) await servers.moveSlots(slot, primary);
    const replica = [servers.nodes[index], servers.nodes[index + 3]].find(
      (node) => node !== primary,
    )!;
    shards.push({ primary, replica, key, slot });
  }
  await servers.replicated();
  await resetCounters(servers.nodes);
  return { servers, shards, spare: servers.nodes[SPARE], nodes: servers.nodes.slice(0, SPARE) };
}

/** Declares tests on each flavor's shared cluster. Read `stage` inside a test. */
export function onClusters(
  flavors: readonly (typeof WITH_OLDEST)[number][],
  declare: (stage: Stage, flavor: Flavor) => void,
): void {
  eachFlavor(flavors, function (flavor) {
    this.timeout(60_000);
    const stage = {} as Stage;
    before(async () => {
      // All at first need, since most of the time goes to waiting.
      for (const each of WITH_OLDEST.filter(isAvailable)) {
        if (!clusters.has(each)) clusters.set(each, startShared(each));
      }
      await Promise.all(clusters.values());
    });
    beforeEach(async () => Object.assign(stage, await restore(await clusters.get(flavor)!)));
    declare(stage, flavor);
  });
}

/** A connected client that is destroyed after the test, and keeps quiet about its nodes' troubles. */
export async function connect(servers: TestCluster | TestSentinels, options = {}): Promise<any> {
  const client =
    'sentinels' in servers
      ? createSentinel({ ...servers.options, ...options })
      : createCluster({ ...servers.options, ...options });
  cleanUp(() => client.destroy());
  client.on('error', () => {});
  await client.connect();
  return client;
}

/** A proxy in front of a node, and the options that make a client reach the node only through it. */
export async function behindProxy(
  servers: TestCluster,
  node: TestServer,
): Promise<{ proxy: FaultProxy; options: object }> {
  const proxy = await startProxy(node);
  const nodeAddressMap = { [node.address]: { host: proxy.host, port: proxy.port } };
  const rootNodes = servers.nodes.filter((other) => other !== node).map(({ url }) => ({ url }));
  return { proxy, options: { nodeAddressMap, rootNodes } };
}

/** Swaps a shard's roles. It asks for no votes, which a shard gets only once in a while. */
export async function swapRoles(servers: TestCluster, shard: Shard): Promise<void> {
  await servers.replicated();
  await servers.failover(shard.replica, 'TAKEOVER');
  [shard.primary, shard.replica] = [shard.replica, shard.primary];
}

export async function resetCounters(nodes: TestServer[]): Promise<void> {
  await Promise.all(nodes.map((node) => node.call('CONFIG', 'RESETSTAT')));
}

/** A counter of INFO on each node, such as `errorstat_MOVED` or `cmdstat_get`. */
export async function counters(nodes: TestServer[], field: string): Promise<number[]> {
  const infos = await Promise.all(nodes.map((node) => node.info('everything')));
  return infos.map((info) => Number(/\d+/.exec(info[field] ?? '0')![0]));
}

export async function total(nodes: TestServer[], field: string): Promise<number> {
  return (await counters(nodes, field)).reduce((sum, count) => sum + count, 0);
}

export const upTo = (length: number): number[] => [...Array(length).keys()];

/** Waits until a batch of reads is answered, and all of it by `reader` among `nodes`. */
export async function untilReadsGoTo(
  reader: TestServer,
  nodes: TestServer[],
  read: () => Promise<unknown>,
): Promise<void> {
  const live = nodes.filter((node) => node.responsive);
  const allGoThere = async (): Promise<boolean> => {
    await resetCounters(live);
    await Promise.all(upTo(30).map(read));
    const [count] = await counters([reader], 'cmdstat_get');
    if (count < 30) throw new Error(`it got ${count} of 30`);
    return true;
  };
  await until(allGoThere, { timeout: 8000, interval: 20, what: 'reads to go to one node' });
}

/** The different replies to `read`, called over and over for as long as a fault may take to show. */
export async function repliesDuring(ms: number, read: () => Promise<unknown>): Promise<unknown[]> {
  const replies = new Set();
  for (const end = performance.now() + ms; performance.now() < end; await sleep(5)) {
    replies.add(await read());
  }
  return [...replies];
}

/** `until`, with less patience than the waits after which a client gives up by itself. */
export function soon<T>(what: string, condition: () => T | Promise<T>): Promise<unknown> {
  return until(condition, { timeout: 6000, interval: 20, what });
}
