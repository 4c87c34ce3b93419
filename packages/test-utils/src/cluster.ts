import { migrateAtomically } from './atomic-migration';
import { newestRedis } from './binaries';
import type { Flavor } from './binaries';
import { cleanUp } from './clean-up';
import { assertSettled, selfViewOf, viewOf } from './cluster-view';
import type { NodeView } from './cluster-view';
import { Migration } from './migration';
import { caughtUp } from './replication';
import type { Argument, Reply } from './resp';
import { accessOptions, startInto } from './server';
import type { AccessOptions, ServerOptions, TestServer } from './server';
import { until } from './until';

export interface ClusterOptions extends ServerOptions {
  /** The newest Redis by default or, where that cannot be had, as for a single server. */
  flavor?: Flavor;
  /** How many numbered databases it has. Only Valkey 9 can have more than one. */
  databases?: number;
  /** 3 by default. */
  primaries?: number;
  /** For each primary; none by default. */
  replicas?: number;
  /** How many ms of silence make a node a suspect; 1,000 by default. */
  nodeTimeout?: number;
}

const SLOT_COUNT = 16_384;
const ALL_SLOTS = Array.from({ length: SLOT_COUNT }, (_, slot) => slot);
const SLOTS_PER_MIGRATION = 100;
const PATIENCE = { timeout: 30_000, interval: 25 };

/** A real cluster. Its nodes are test servers: kill, freeze or restart them as any other. */
export class TestCluster {
  /** The first primaries in the order of their slots, then their replicas, then added nodes. */
  readonly nodes: TestServer[] = [];
  readonly #nodeOptions: ServerOptions;

  constructor({ nodeTimeout = 1000, databases, config = [], ...options }: ClusterOptions) {
    const clusterConfig = [
      'cluster-enabled yes',
      `cluster-node-timeout ${nodeTimeout}`,
      // One shard's trouble is its own, and nodes change roles only when a test makes them.
      'cluster-require-full-coverage no',
      'cluster-allow-replica-migration no',
      'cluster-replica-validity-factor 0',
      'repl-ping-replica-period 1',
    ];
    if (databases !== undefined) clusterConfig.push(`cluster-databases ${databases}`);
    this.#nodeOptions = { ...options, config: [...clusterConfig, ...config] };
  }

  /** What `createCluster` needs. */
  get options(): { rootNodes: { url: string }[]; defaults: AccessOptions } {
    const defaults = accessOptions(this.nodes[0]);
    return { rootNodes: this.nodes.map(({ url }) => ({ url, ...defaults })), defaults };
  }

  async form(primaries: number, replicas: number): Promise<void> {
    await startInto(this.nodes, Array(primaries * (1 + replicas)).fill(this.#nodeOptions));
    const firstSlot = (shard: number): number => Math.round((shard * SLOT_COUNT) / primaries);
    for (const [index, node] of this.nodes.entries()) {
      // Distinct epochs spare the nodes from settling collisions one by one.
      await node.call('CLUSTER', 'SET-CONFIG-EPOCH', index + 1);
      if (index < primaries) {
        await node.call(
          'CLUSTER',
          'ADDSLOTS',
          ...ALL_SLOTS.slice(firstSlot(index), firstSlot(index + 1)),
        );
      }
      await meet(node, this.nodes.slice(0, index));
    }
    for (const [index, node] of this.nodes.slice(primaries).entries()) {
      await replicate(node, this.nodes[index % primaries]);
    }
    await this.settled();
  }

  /** Waits until the responsive nodes agree, the others are given up, and replicas are in sync. */
  async settled(): Promise<void> {
    const what = 'the cluster to settle';
    await until(() => assertSettled(this.nodes).then(() => true), { ...PATIENCE, what });
  }

  /** Waits until every responsive replica holds all that its primary holds now. */
  async replicated(): Promise<void> {
    for (const primary of await this.primaries())
      await caughtUp(primary, await this.replicas(primary));
  }

  slotOf(key: string | Uint8Array): Promise<number> {
    return this.#responsive()[0].call<number>('CLUSTER', 'KEYSLOT', key);
  }

  /** The responsive primaries, those without slots too. */
  async primaries(): Promise<TestServer[]> {
    return this.#nodesWhere(({ primaryId }) => primaryId === '-');
  }

  /** The responsive replicas of one primary, or of all. */
  async replicas(primary?: TestServer): Promise<TestServer[]> {
    const view = await viewOf(this.#responsive()[0]);
    const id = view.find(({ port }) => port === primary?.port)?.id;
    return this.#nodesWhere(({ primaryId }) => (primary ? primaryId === id : primaryId !== '-'));
  }

  /** The responsive primary of a slot (a number) or a key. It waits out an election. */
  async primaryOf(slotOrKey: number | string | Uint8Array): Promise<TestServer> {
    const slot = typeof slotOrKey === 'number' ? slotOrKey : await this.slotOf(slotOrKey);
    const owner = async (): Promise<TestServer | undefined> => {
      const claims = (await this.#selfViews()).filter(([, view]) => owns(view, slot));
      return claims.sort(([, a], [, b]) => b.epoch - a.epoch)[0]?.[0];
    };
    return until(owner, { ...PATIENCE, what: `a primary for slot ${slot}` });
  }

  async slotsOf(primary: TestServer): Promise<number[]> {
    const view = await selfViewOf(primary);
    return ALL_SLOTS.filter((slot) => owns(view, slot));
  }

  /** A key that starts with `prefix` and belongs to this primary. */
  async keyOn(primary: TestServer, prefix = 'key'): Promise<string> {
    const view = await selfViewOf(primary);
    if (view.ranges.length === 0) throw new Error(`${primary.address} has no slot`);
    if (/\{.+\}/.test(prefix)) throw new Error(`The hash tag in ${prefix} fixes its slot`);
    for (let suffix = 0; ; suffix++) {
      if (owns(view, await this.slotOf(`${prefix}:${suffix}`))) return `${prefix}:${suffix}`;
    }
  }

  /** Sends a command to the primary of its first argument, which has to be a key. */
  async call<T = Reply>(name: string, key: string | Uint8Array, ...args: Argument[]): Promise<T> {
    return (await this.primaryOf(key)).call<T>(name, key, ...args);
  }

  async flushAll(): Promise<void> {
    await Promise.all((await this.primaries()).map((node) => node.call('FLUSHALL')));
  }

  /** Holds a slot in MIGRATING and IMPORTING until the result's `finish()`. */
  async beginMigration(slot: number, target: TestServer): Promise<Migration> {
    return Migration.begin([slot], await this.primaryOf(slot), target, await this.primaries());
  }

  /** Migrates slots key by key, as a resharding does, and waits until all nodes know. */
  async moveSlots(slots: number | readonly number[], target: TestServer): Promise<void> {
    for (const [source, owned] of await this.#sources(slots, target)) {
      while (owned.length > 0) {
        const batch = owned.splice(0, SLOTS_PER_MIGRATION);
        await (await Migration.begin(batch, source, target, await this.primaries())).finish();
      }
    }
    await this.settled();
  }

  /** As `moveSlots`, by the atomic migration that the newest Redis and Valkey have. */
  async moveSlotsAtomically(slots: number | readonly number[], target: TestServer): Promise<void> {
    for (const [source, owned] of await this.#sources(slots, target)) {
      await migrateAtomically(owned, source, target);
    }
    await this.settled();
  }

  /** Has a replica swap roles with its primary, and waits until all nodes know. */
  async failover(replica: TestServer, mode?: 'FORCE' | 'TAKEOVER'): Promise<void> {
    let askAt = 0;
    const promoted = async (): Promise<boolean> => {
      if ((await selfViewOf(replica)).primaryId === '-') return true;
      // Primaries withhold their votes for a while after the shard's last election.
      if (Date.now() > askAt) {
        askAt = Date.now() + 2500;
        await replica.call('CLUSTER', 'FAILOVER', ...(mode ? [mode] : []));
      }
      return false;
    };
    await until(promoted, { ...PATIENCE, what: `${replica.address} to take over` });
    await this.settled();
  }

  /** Adds a primary without slots, or a replica. */
  async addNode({ replicaOf }: { replicaOf?: TestServer } = {}): Promise<TestServer> {
    const others = this.#responsive();
    await startInto(this.nodes, [this.#nodeOptions]);
    const node = this.nodes.at(-1)!;
    await meet(node, others);
    if (replicaOf) await replicate(node, replicaOf);
    await this.settled();
    return node;
  }

  /** Stops a node and has the others forget it. Its replicas have to go first. */
  async removeNode(node: TestServer): Promise<void> {
    if (!this.nodes.includes(node)) throw new Error(`${node.address} is not in the cluster`);
    await node.stop();
    this.nodes.splice(this.nodes.indexOf(node), 1);
    const others = this.#responsive();
    const entry = (await viewOf(others[0])).find(({ port }) => port === node.port);
    if (entry) await forget(entry.id, others);
    await this.settled();
  }

  /** Puts a new primary, with a new id and no slots, at the address of a node that has no keys of its own. */
  async resetNode(node: TestServer): Promise<void> {
    const others = this.#responsive().filter((other) => other !== node);
    const { id } = await selfViewOf(node);
    await node.call('CLUSTER', 'RESET', 'HARD');
    await forget(id, others);
    await meet(node, others);
    const hasMet = async (): Promise<boolean> =>
      (await viewOf(node)).filter(({ flags }) => !flags.includes('handshake')).length >
      others.length;
    await until(hasMet, { ...PATIENCE, what: `${node.address} to meet the others` });
    // Having been alone, it refuses to serve for as long as its node timeout, up to five seconds.
    const [setting, timeout] = await node.call<string[]>('CONFIG', 'GET', 'cluster-node-timeout');
    await node.call('CONFIG', 'SET', setting, 500);
    await until(
      async () => /cluster_state:ok/.test(await node.call<string>('CLUSTER', 'INFO')),
      PATIENCE,
    );
    await node.call('CONFIG', 'SET', setting, timeout);
    await this.settled();
  }

  /** Makes a replica, or a primary without slots, a replica of `primary`. */
  async replicate(node: TestServer, primary: TestServer): Promise<void> {
    await replicate(node, primary);
    await this.settled();
  }

  async stop(): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.stop()));
  }

  #responsive(): TestServer[] {
    return this.nodes.filter((node) => node.responsive);
  }

  #selfViews(): Promise<[TestServer, NodeView][]> {
    return Promise.all(this.#responsive().map(async (node) => [node, await selfViewOf(node)]));
  }

  /** The primaries other than `target` that own some of the slots, each with those that it owns. */
  async #sources(
    slots: number | readonly number[],
    target: TestServer,
  ): Promise<[TestServer, number[]][]> {
    return (await this.#selfViews())
      .map(([node, view]): [TestServer, number[]] => [
        node,
        [slots].flat().filter((slot) => owns(view, slot)),
      ])
      .filter(([node, owned]) => node !== target && owned.length > 0);
  }

  async #nodesWhere(test: (view: NodeView) => boolean): Promise<TestServer[]> {
    return (await this.#selfViews()).filter(([, view]) => test(view)).map(([node]) => node);
  }
}

function owns({ ranges }: NodeView, slot: number): boolean {
  return ranges.some(([first, last]) => first <= slot && slot <= last);
}

/** Meeting each node directly is quicker than waiting for gossip. */
async function meet(node: TestServer, others: TestServer[]): Promise<void> {
  await Promise.all(others.map(({ host, port }) => node.call('CLUSTER', 'MEET', host, port)));
}

async function forget(id: string, nodes: TestServer[]): Promise<void> {
  for (const node of nodes) {
    await node.call('CLUSTER', 'FORGET', id).catch((error: Error) => {
      // Newer servers pass the news on by themselves, and may get there first.
      if (!error.message.includes('Unknown node')) throw error;
    });
  }
}

async function replicate(node: TestServer, primary: TestServer): Promise<void> {
  const id = await primary.call<string>('CLUSTER', 'MYID');
  const what = `${node.address} to meet its primary`;
  await until(() => node.call('CLUSTER', 'REPLICATE', id), { ...PATIENCE, what });
}

/** Starts a settled cluster. That takes two seconds, for which a new primary refuses to serve. */
export async function startCluster(options: ClusterOptions = {}): Promise<TestCluster> {
  const cluster = new TestCluster({ ...options, flavor: options.flavor ?? (await newestRedis()) });
  cleanUp(() => cluster.stop());
  await cluster.form(options.primaries ?? 3, options.replicas ?? 0);
  return cluster;
}
