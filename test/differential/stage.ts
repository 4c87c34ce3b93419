// The real servers that both sides of a comparison play on, one after the other.
import { until, Witness, type TestCluster, type TestServer } from '@keyrail/test-utils';

/** For each type of key, the command that reads all of it. */
const READERS = {
  string: ['GET'],
  list: ['LRANGE', 0, -1],
  set: ['SMEMBERS'],
  hash: ['HGETALL'],
  zset: ['ZRANGE', 0, -1, 'WITHSCORES'],
  stream: ['XRANGE', '-', '+'],
};

export class Stage {
  readonly nodes: readonly TestServer[];
  readonly cluster: TestCluster | undefined;

  /** The servers have to be the stage's own, since it empties and restarts them. */
  constructor(servers: TestServer | TestCluster) {
    this.cluster = 'nodes' in servers ? servers : undefined;
    this.nodes = 'nodes' in servers ? servers.nodes : [servers];
  }

  /** The one server, or a cluster's first node. */
  get server(): TestServer {
    return this.nodes[0];
  }

  /** Leaves no key, script or connection. */
  async reset(): Promise<void> {
    await this.cut();
    await Promise.all(
      this.nodes.flatMap((node) => [node.call('FLUSHALL'), node.call('SCRIPT', 'FLUSH')]),
    );
  }

  /** The servers close every client's connection. */
  async cut(): Promise<void> {
    const kill = (node, type) => node.call('CLIENT', 'KILL', 'TYPE', type);
    await Promise.all(this.nodes.flatMap((node) => [kill(node, 'normal'), kill(node, 'pubsub')]));
  }

  /** Stops the servers, runs `meanwhile`, and starts them again with their keys. */
  async restart(meanwhile?: () => unknown): Promise<void> {
    await Promise.all(this.nodes.map((node) => node.call('SAVE').then(() => node.kill())));
    try {
      await meanwhile?.();
    } finally {
      await Promise.all(this.nodes.map((node) => node.restart()));
      await this.cluster?.settled();
    }
  }

  /** Resolves once the servers have no client left, and so no command still to run. */
  async deserted(): Promise<void> {
    // A node keeps the connection of its last MIGRATE for a while.
    const isNode = ({ cmd }: Record<string, string>) => cmd === 'restore-asking';
    for (const node of this.nodes)
      await until(async () => (await node.clients()).every(isNode), {
        interval: 1,
        timeout: 3000,
        what: `every client of ${node.address} to have gone`,
      });
  }

  /** Every key, as `database/name`, with its type, its value and whether it expires. */
  async dump(): Promise<Record<string, unknown>> {
    const entries = await Promise.all(this.nodes.map(dumpNode));
    return Object.fromEntries(entries.flat().sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}

async function dumpNode(node: TestServer): Promise<[string, unknown][]> {
  const databases = Object.keys(await node.info('keyspace')).map((name) => name.slice(2));
  // A connection of its own, so that `node.call` stays in database 0.
  const witness = new Witness(node);
  const entries: [string, unknown][] = [];
  for (const database of databases) {
    if (database !== '0') await witness.call('SELECT', database);
    const keys = (await witness.callBuffer('KEYS', '*')) as Buffer[];
    const values = await Promise.all(keys.map((key) => dumpKey(witness, key)));
    keys.forEach((key, index) => entries.push([`${database}/${toText(key)}`, values[index]]));
  }
  witness.close();
  return entries;
}

async function dumpKey(witness: Witness, key: Buffer): Promise<unknown> {
  const type = await witness.call<string>('TYPE', key);
  const [name, ...rest] = READERS[type] ?? ['DUMP'];
  let value = toText(await witness.callBuffer(name, key, ...rest));
  if (type === 'hash') value = value.flatMap((it, at) => (at % 2 ? [] : [[it, value[at + 1]]]));
  if (type === 'hash' || type === 'set') value.sort();
  return { type, value, expires: (await witness.call<number>('PTTL', key)) >= 0 };
}

/** As latin1, which loses no byte. */
function toText(reply) {
  return Array.isArray(reply) ? reply.map(toText) : reply?.toString('latin1');
}
