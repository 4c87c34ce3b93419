// Joins the servers that `onOwnServer` starts into replication pairs and clusters.
import { until } from '@keyrail/test-utils';
import type { TestServer } from '@keyrail/test-utils';

interface Node {
  server: TestServer;
  id: string;
  busPort: number;
}

/** Makes one server a replica of another, and waits until it has caught up. */
export async function replicate(replica: Node, { server }: Node) {
  await replica.server.call('REPLICAOF', server.host, server.port);
  await inSync(replica, server);
}

async function inSync(replica: Node, primary: TestServer) {
  await until(async () => (await replica.server.info()).master_link_status === 'up');
  await until(async () => /state=online/.test((await primary.info()).slave0));
}

/** Resolves once two cluster nodes know each other. */
export async function acquainted(a: Node, b: Node) {
  const knows = async ({ server }: Node, { id }: Node) =>
    (await server.call<string>('CLUSTER', 'NODES')).includes(id);
  await until(async () => (await knows(a, b)) && knows(b, a));
}

/** Gives a node a range of slots, or all. Redis 6.2 has no ADDSLOTSRANGE. */
export function addSlots({ server }: Pick<Node, 'server'>, first = 0, last = 16383) {
  if (server.flavor !== 'redis-6.2') return server.call('CLUSTER', 'ADDSLOTSRANGE', first, last);
  const slots = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return server.call('CLUSTER', 'ADDSLOTS', ...slots);
}

/** Gives `owner` every slot and joins `other` to it. */
export async function join(owner: Node, other: Node) {
  await addSlots(owner);
  await other.server.call('CLUSTER', 'MEET', owner.server.host, owner.server.port, owner.busPort);
  await acquainted(owner, other);
  await until(async () => (await slotRanges(other)).length > 0);
}

/** Makes a cluster of one primary and its replica. */
export async function shard(primary: Node, replica: Node) {
  await join(primary, replica);
  await replica.server.call('CLUSTER', 'REPLICATE', primary.id);
  await inSync(replica, primary.server);
  await until(
    async () => (await primary.server.call<string[]>('CLUSTER', 'REPLICAS', primary.id)).length > 0,
  );
}

/** Resolves once a cluster node takes commands on keys. */
export function serving({ server }: Node) {
  return until(async () =>
    (await server.call<string>('CLUSTER', 'INFO')).includes('cluster_state:ok'),
  );
}

/** The ranges of slots that a node knows to be served, as `[first, last]`. */
export async function slotRanges({ server }: Node) {
  return (await server.call<number[][]>('CLUSTER', 'SLOTS')).map((range) => range.slice(0, 2));
}
