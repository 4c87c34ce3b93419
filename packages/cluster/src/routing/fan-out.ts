import { UnansweredError } from '@keyrail/client';
import { commonFailure, type Request } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';
import { toPrimaries, type Carrier } from './carrier';
import { findNewcomers, findUnmapped } from './census';
import { isError, merge, sendPart, toPartialFailure } from './parts';
import type { Routing } from './routed-request';
import { NO_SLOT } from './slot-queues';

export interface FanOutRouting extends Routing {
  /** Until `sending` has ended, no command that is called from now on goes to a node without slots. */
  aheadOfLaterCalls<Result>(sending: Promise<Result>): Promise<Result>;
}

/** Sends the request to every primary or every node, as its facts say, and merges the replies. */
export async function fanOut(
  request: Request,
  router: FanOutRouting,
  carrier: Carrier,
): Promise<void> {
  const { fanOut: policy, allNodes } = request.operation;
  const { topology } = router;
  const onPrimary = toPrimaries(carrier);

  function toEach(
    nodes: ClusterNode[],
    send: (node: ClusterNode, part: Request) => void,
  ): Promise<unknown>[] {
    if (request.settled) return [];
    return nodes.map((node) => sendPart(request, (part) => send(node, part)));
  }

  async function toNodes(nodes: ClusterNode[]): Promise<unknown[]> {
    const outcomes = await Promise.all(toEach(nodes, (node, part) => node.sendAside(part)));
    return outcomes.filter((it) => allNodes === true || !(it instanceof UnansweredError));
  }

  async function toUnmapped(): Promise<unknown[]> {
    const nodes = (await findUnmapped(router)).filter((it) => allNodes === true || !it.hasFailed);
    return toNodes(nodes.map((announced) => topology.visit(announced)));
  }

  async function toNewcomers(): Promise<unknown[]> {
    const sending = findNewcomers(router).then((nodes) =>
      toEach(nodes, (node, part) => onPrimary.carry(node, part, NO_SLOT)),
    );
    return Promise.all(await router.aheadOfLaterCalls(sending));
  }

  // A part goes by a slot, so that it follows a failover.
  const parts = [...topology.sampleSlots().values()].map((slot) =>
    sendPart(request, (part) => router.send(part, slot, onPrimary)),
  );
  let censusError: unknown;
  const found = await Promise.all([
    Promise.all(parts),
    toNodes(allNodes ? topology.replicas : []),
    (allNodes ? toUnmapped() : toNewcomers()).catch((error: unknown) => {
      censusError = error;
      return [];
    }),
  ]);
  const outcomes = found.flat();
  // Nobody can say then that every node was reached.
  if (censusError && allNodes !== 'reachable' && !outcomes.some(isError))
    outcomes.push(censusError);

  const replies = outcomes.filter((outcome) => !isError(outcome));
  if (replies.length >= (policy === 'one' ? 1 : outcomes.length))
    return request.complete(merge(policy!, replies));
  // If every node says no, it is the command that is wrong.
  const failure = replies.length === 0 ? outcomes[0] : toPartialFailure(outcomes);
  request.reject(commonFailure(outcomes) ?? failure);
}
