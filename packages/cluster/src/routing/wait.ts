import { ErrorReply } from '@keyrail/client';
import type { Request } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';
import type { Carrier } from './carrier';
import { sendPart } from './parts';
import type { Routing } from './routed-request';
import { NO_SLOT } from './slot-queues';
import type { WriteLog } from './write-log';

/** WAIT gives one count, and WAITAOF two. */
type Counts = readonly number[];

/**
 * Runs WAIT or WAITAOF on the nodes that the carrier's connections have written to, and answers with
 * the lowest counts. A node whose writes are confirmed well enough already is not asked again.
 */
export function waitForWrites(
  request: Request,
  router: Routing,
  carrier: Carrier,
  log: WriteLog,
): void {
  const wanted = request.args.slice(1, -1).map((count) => Number(String(count)));
  const suffices = (counts: Counts | undefined): boolean =>
    counts?.length === wanted.length && counts.every((count, index) => count >= wanted[index]);

  async function ask(node: ClusterNode): Promise<Counts> {
    const written = log.nodes.get(node)!;
    const { writes } = written;
    const isCutOff = !carrier.ownWrites && written.outages !== node.outages;
    if (isCutOff && suffices(written.confirmed)) return written.confirmed!;
    const reply =
      node.isRemoved || isCutOff
        ? undefined
        : await sendPart(request, (part) => carrier.carry(node, part, NO_SLOT));
    if (reply === undefined || (reply instanceof Error && isGone(node, reply, router))) {
      // It is a primary no more, or the connection is another, so
      // nobody can tell what has become of those writes.
      log.nodes.delete(node);
      return wanted.map(() => 0);
    }
    if (reply instanceof Error) throw reply;
    const counts = [reply].flat().map(Number);
    if (written.writes === writes) written.confirmed = counts;
    return counts;
  }

  log.afterWrites(() => {
    if (request.settled) return;
    const open = [...log.nodes].filter(([, { confirmed }]) => !suffices(confirmed));
    const live = [...log.nodes].filter(([node]) => router.topology.masters.includes(node));
    const asked = open.length > 0 ? open : live;
    if (asked.length === 0) return router.send(request, NO_SLOT, carrier);
    const known = live
      .filter((entry) => !asked.some(([node]) => node === entry[0]))
      .map(([, it]) => it.confirmed!);
    Promise.all(asked.map(([node]) => ask(node))).then(
      (answers) => {
        const least = wanted.map((_, index) =>
          Math.min(...[...answers, ...known].map((counts) => counts[index])),
        );
        const shown = request.decoding.integerStrings ? least.map(String) : least;
        request.complete(shown.length === 1 ? shown[0] : shown);
      },
      (error: unknown) => request.reject(error),
    );
  });
}

function isGone(node: ClusterNode, error: Error, { topology }: Routing): boolean {
  // A demoted node says so before the slot map does.
  if (error instanceof ErrorReply && /replica instances/.test(error.message)) return true;
  return !topology.masters.includes(node);
}
