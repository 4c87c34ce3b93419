import { DisconnectsClientError, ErrorReply } from '@keyrail/client';
import { Alarm, now, outcomes, type Request } from '@keyrail/client/backend';
import type { ClusterNode } from '../topology/node';
import type { Topology } from '../topology/topology';

/** How long the slower nodes get to answer once one has, and before one more is asked. */
const STRAGGLER_WAIT = 500;

/**
 * Sends a change of state, such as AUTH or SELECT, to every connected node. It fails if one refuses,
 * or if none answers. A node that misses it, or takes it alone, is put right before its next command.
 * While none of those answers, the other primaries are asked, one after another.
 */
export function changeEverywhere(request: Request, { nodes, masters }: Topology): void {
  const connected = [...nodes.values()].filter((node) => node.link && node.isUsable);
  const reserves = masters.filter((node) => !connected.includes(node));
  const operation = { ...request.operation, transformReply: undefined, transformError: undefined };
  const isLogin = request.effects.sets.some(([name]) => name === 'user');
  const parts: Request[] = [];
  let unanswered = 0;
  let accept: (() => void) | undefined;
  const stragglers = new Alarm(() => (accept ? accept() : askReserve()));

  function askReserve(): void {
    const node = reserves.shift();
    if (node === undefined || request.settled) return;
    unanswered++;
    stragglers.ringIn(STRAGGLER_WAIT);
    ask(node);
  }

  function ask(node: ClusterNode): void {
    const part = request.derive(operation, request.args);
    const onAnswer = (error?: unknown): void => {
      if (error instanceof ErrorReply || error instanceof DisconnectsClientError)
        return request.reject(error);
      if (!accept && unanswered === 1) askReserve();
      if (--unanswered === 0) return accept ? accept() : request.reject(error);
      if (accept && !request.settled) stragglers.ringBy(now() + STRAGGLER_WAIT);
    };
    const onReply = (reply: unknown): void => {
      accept ??= () => {
        outcomes.set(request, outcomes.get(part));
        request.complete(reply);
      };
      onAnswer();
    };
    parts.push(part.start(onReply, onAnswer));
    if (request.settled) part.reject(new Error('Another node has answered'));
    // The link may be down for an expired token, and only a new one would try the fresh.
    else if (isLogin && node.link?.isDown) node.sendApart(part);
    else node.endpoint.dispatch(part);
  }

  request.sends++;
  request.whenSettled((error) => {
    stragglers.clear();
    for (const part of parts) part.reject(error ?? new Error('Another node has answered'));
  });
  if (connected.length === 0) return askReserve();
  unanswered = connected.length;
  stragglers.ringIn(STRAGGLER_WAIT);
  connected.forEach(ask);
}
