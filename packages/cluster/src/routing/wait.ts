import { ErrorReply } from '@keyrail/client';
import { least, reaches, toCounts, toReply } from '@keyrail/client/backend';
import type { Counts, Request } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';
import type { Carrier } from './carrier';
import { sendPart } from './parts';
import type { Routing } from './routed-request';
import { NO_SLOT } from './slot-queues';

/**
 * Runs WAIT or WAITAOF on the nodes that the client or the task has written to, and answers with the
 * lowest counts. Each node answers for all connections to it, as the server of a plain client does.
 */
export function waitForWrites(request: Request, router: Routing, carrier: Carrier): void {
  const log = carrier.ownWrites ?? router.writes;
  const wanted = toCounts(request.args.slice(1, -1));
  const isPrimary = (node: ClusterNode): boolean => router.topology.masters.includes(node);
  const countsOn = ({ accounts }: ClusterNode): (Counts | undefined)[] =>
    accounts.writes.map(({ counts }) => counts);
  const isConfirmed = (node: ClusterNode): boolean =>
    countsOn(node).every((counts) => reaches(counts, wanted));

  async function ask(node: ClusterNode): Promise<Counts | undefined> {
    if (!node.isRemoved) {
      const reply = await sendPart(request, (part) => carrier.carry(node, part, NO_SLOT));
      if (!(reply instanceof Error)) return toCounts(reply);
      if (request.settled || (isPrimary(node) && !saysDemoted(reply))) throw reply;
    }
    // It is a primary no more, so nobody can tell what has become of those writes.
    for (const writes of node.accounts.writes) node.accounts.writeOff(writes);
    log.abandon(node);
    return undefined;
  }

  log.afterWrites(() => {
    if (request.settled) return;
    // A node's own client writes to it without being routed.
    const candidates = new Set([
      ...log.nodes,
      ...(carrier.ownWrites ? [] : router.topology.masters),
    ]);
    const written = [...candidates].filter((node) => countsOn(node).length > 0);
    const open = written.filter((node) => !isConfirmed(node));
    const live = written.filter(isPrimary);
    const asked = open.length > 0 ? open : live;
    if (asked.length === 0) return router.send(request, NO_SLOT, carrier);
    const known = live.filter((node) => !asked.includes(node)).flatMap(countsOn);
    Promise.all(asked.map(ask)).then(
      (answers) => {
        const unbounded: Counts = wanted.map(() => Infinity);
        const counts = [...answers, ...known].reduce<Counts>(least, unbounded);
        request.complete(toReply(counts, request));
      },
      (error: unknown) => request.reject(error),
    );
  });
}

/** A demoted node says so before the slot map does. */
function saysDemoted(error: Error): boolean {
  return error instanceof ErrorReply && /replica instances/.test(error.message);
}
