// What no slot map shows: a primary without slots, a replica that has failed or not synced, and a
// migration. Where an ACL denies these questions, the slot map has to do.
import { ErrorReply } from '@keyrail/client';
import { send, toOperation, type Request } from '@keyrail/client/backend';
import { parseMigrations, parseNodes, parseShards } from '../topology/announcements';
import type { AnnouncedNode, ListedNode } from '../topology/announcements';
import type { ClusterNode } from '../topology/node';
import { toPrimaries, USUAL } from './carrier';
import type { Routing } from './routed-request';
import { NO_SLOT } from './slot-queues';

const QUESTION = toOperation('census', { readOnly: true });

export interface Import {
  readonly announced: AnnouncedNode;
  readonly slots: Set<number>;
}

/** The nodes that the cluster knows and the slot map leaves out. */
export async function findUnmapped(router: Routing): Promise<ListedNode[]> {
  let [reply, node] = await askAbout(router, 'SHARDS', NO_SLOT);
  let listed = parseShards(reply, node.announcedHost, node.settings.tls);
  // Redis 6.2 lacks that command.
  if (reply instanceof ErrorReply) {
    [reply, node] = await askAbout(router, 'NODES', NO_SLOT);
    listed = parseNodes(reply, node.announcedHost);
  }
  const mapped = [...router.topology.masters, ...router.topology.replicas];
  const known = new Set(mapped.flatMap(({ id, address }) => [id, address]));
  return listed.filter(({ id, host, port }) => !known.has(id) && !known.has(`${host}:${port}`));
}

/** The nodes that hold keys of some primaries' slots already. Each of those is named by a slot of its. */
export async function findImports(router: Routing, samples: Iterable<number>): Promise<Import[]> {
  const answers = await Promise.all([...samples].map((slot) => askAbout(router, 'NODES', slot)));
  const imports = new Map<string, Import>();
  for (const [reply, { announcedHost }] of answers) {
    for (const { slot, target } of parseMigrations(reply, announcedHost)) {
      const slots = imports.get(target.id)?.slots ?? new Set();
      imports.set(target.id, { announced: target, slots: slots.add(slot) });
    }
  }
  return [...imports.values()];
}

/** The primaries that are importing their first slot, and so have keys but no place in the slot map. */
export async function findNewcomers(router: Routing): Promise<ClusterNode[]> {
  const { topology } = router;
  const unmapped = await findUnmapped(router);
  const imports =
    unmapped.length > 0 ? await findImports(router, topology.sampleSlots().values()) : [];
  if (router.isClosed) return [];
  return unmapped
    .filter(({ id }) => imports.some(({ announced }) => announced.id === id))
    .map((announced) => topology.target(announced));
}

/** Resolves to the reply or refusal, and to who gave it. It rejects if there is no answer. */
async function askAbout(
  router: Routing,
  subject: string,
  slot: number,
): Promise<[reply: unknown, asked: ClusterNode]> {
  let asked!: ClusterNode;
  const carrier = toPrimaries(USUAL, (node) => (asked = node));
  const dispatch = (question: Request): void => router.send(question, slot, carrier);
  const reply = await send({ dispatch }, ['CLUSTER', subject], QUESTION).catch((error: unknown) => {
    if (error instanceof ErrorReply) return error;
    throw error;
  });
  return [reply, asked];
}
