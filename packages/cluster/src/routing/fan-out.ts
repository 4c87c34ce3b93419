import { UnansweredError } from '@keyrail/client';
import { commonFailure, ignore, send, type Request } from '@keyrail/client/backend';
import { parseShards } from '../topology/announcements';
import type { ClusterNode } from '../topology/node';
import { toPrimaries, type Carrier } from './carrier';
import { isError, merge, sendPart, toPartialFailure } from './parts';
import type { Routing } from './routed-request';
import { NO_SLOT } from './slot-queues';

/** Sends the request to every primary or every node, as its facts say, and merges the replies. */
export async function fanOut(request: Request, router: Routing, carrier: Carrier): Promise<void> {
  const { fanOut: policy, allNodes } = request.operation;
  const { topology } = router;
  const onPrimary = toPrimaries(carrier);
  const toNodes = (nodes: ClusterNode[]): Promise<unknown[]> =>
    Promise.all(nodes.map((node) => sendPart(request, (part) => node.sendAside(part))));
  const reached = (outcomes: unknown[]): unknown[] =>
    outcomes.filter((outcome) => !(outcome instanceof UnansweredError));

  // A part goes by a slot, so that it follows a failover.
  const parts = [...topology.sampleSlots().values()].map((slot) =>
    sendPart(request, (part) => router.send(part, slot, onPrimary)),
  );
  const [primaries, replicas, others] = await Promise.all([
    Promise.all(parts),
    toNodes(allNodes ? topology.replicas : []),
    allNodes ? findUnmapped(router).then((nodes) => (request.settled ? [] : toNodes(nodes))) : [],
  ]);
  const outcomes = [
    ...primaries,
    ...(allNodes === 'reachable' ? reached(replicas) : replicas),
    ...reached(others),
  ];

  const replies = outcomes.filter((outcome) => !isError(outcome));
  if (replies.length >= (policy === 'one' ? 1 : outcomes.length))
    return request.complete(merge(policy!, replies));
  // If every node says no, it is the command that is wrong.
  const failure = replies.length === 0 ? outcomes[0] : toPartialFailure(outcomes);
  request.reject(commonFailure(outcomes) ?? failure);
}

/** A slot map leaves out a primary without slots, and a replica that has not synced. */
async function findUnmapped(router: Routing): Promise<ClusterNode[]> {
  const { topology } = router;
  let asked: ClusterNode | undefined;
  const carry: Carrier['carry'] = (node, question) => (asked = node).endpoint.dispatch(question);
  const dispatch = (question: Request): void => router.send(question, NO_SLOT, { carry });
  // Redis 6.2 lacks the command, and an ACL may deny it. The slot map has to do then.
  const reply = await send({ dispatch }, ['CLUSTER', 'SHARDS']).catch(ignore);
  const mapped = new Set([...topology.masters, ...topology.replicas].map((node) => node.id));
  return (asked ? parseShards(reply, asked.announcedHost, asked.settings.tls) : [])
    .filter(({ id }) => !mapped.has(id))
    .map((announced) => topology.visit(announced));
}
