import { DisconnectsClientError, ErrorReply } from '@keyrail/client';
import { Alarm, now, type Request } from '@keyrail/client/backend';
import type { Topology } from '../topology/topology';

/** How long the slower nodes get to answer once one has. */
const STRAGGLER_WAIT = 500;

/**
 * Sends a change of state, such as AUTH or SELECT, to every connected node. It fails if one refuses,
 * or if none answers. A node that misses it, or takes it alone, is put right before its next command.
 */
export function changeEverywhere(request: Request, { nodes, masters }: Topology): void {
  const connected = [...nodes.values()].filter((node) => node.link && node.isUsable);
  const targets = connected.length > 0 ? connected : masters.slice(0, 1);
  const operation = { ...request.operation, transformReply: undefined, transformError: undefined };
  let unanswered = targets.length;
  let accept: (() => void) | undefined;
  const stragglers = new Alarm(() => accept!());

  const parts = targets.map(() => {
    const part = request.derive(operation, request.args);
    const onAnswer = (error?: unknown): void => {
      if (error instanceof ErrorReply || error instanceof DisconnectsClientError)
        return request.reject(error);
      if (--unanswered === 0) return accept ? accept() : request.reject(error);
      if (accept && !request.settled) stragglers.ringBy(now() + STRAGGLER_WAIT);
    };
    const onReply = (reply: unknown): void => {
      accept ??= () => {
        request.state = part.state;
        request.complete(reply);
      };
      onAnswer();
    };
    return part.start(onReply, onAnswer);
  });
  request.sends++;
  request.whenSettled((error) => {
    stragglers.clear();
    for (const part of parts) part.reject(error ?? new Error('Another node has answered'));
  });
  parts.forEach((part, index) => targets[index].endpoint.dispatch(part));
}
