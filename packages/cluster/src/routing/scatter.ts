import { MultiErrorReply } from '@keyrail/client';
import { commonFailure, type Request } from '@keyrail/client/backend';
import type { CommandArguments, Merge } from '@keyrail/commands';
import { keySlot } from '../key-slot';

// Commands that take more than one node: each becomes parts, whose replies are merged.

type Send = (part: Request, slot: number) => void;

interface Part {
  readonly args: CommandArguments;
  readonly slot: number;
}

const MERGES: Record<Extract<Merge, string>, (replies: unknown[]) => unknown> = {
  first: (replies) => replies[0],
  one: (replies) => replies[0],
  min: (replies) =>
    replies.reduce((least, reply) => (Number(reply) < Number(least) ? reply : least)),
  union: (replies) => [...new Map(replies.flat().map((it) => [String(it), it])).values()],
  concat: (replies) => replies.flat(),
  sum: (replies) => {
    const sum = replies.reduce((total: number, reply) => total + Number(reply), 0);
    return typeof replies[0] === 'string' ? String(sum) : sum;
  },
  every: (replies) =>
    (replies as unknown[][]).reduce((all, reply) =>
      all.map((flag, index) => (Number(flag) ? reply[index] : flag)),
    ),
};

function merge(policy: Merge, replies: unknown[]): unknown {
  return (typeof policy === 'function' ? policy : MERGES[policy])(replies as never[]);
}

/** Runs the parts, and gives `finish` each one's reply or error. They end if the whole does. */
function scatter(
  whole: Request,
  parts: Part[],
  send: Send,
  finish: (outcomes: unknown[]) => void,
): void {
  const operation = { ...whole.operation, transformReply: undefined, transformError: undefined };
  const outcomes = new Array<unknown>(parts.length);
  let unsettled = parts.length;
  const requests = parts.map(({ args }, index) => {
    const settle = (outcome: unknown): void => {
      outcomes[index] = outcome;
      if (--unsettled === 0) finish(outcomes);
    };
    return whole.derive(operation, args).start(settle, settle);
  });
  whole.sends++;
  whole.whenSettled((error) => {
    if (unsettled > 0) queueMicrotask(() => requests.forEach((request) => request.reject(error)));
  });
  requests.forEach((request, index) => send(request, parts[index].slot));
}

const isError = (outcome: unknown): boolean => outcome instanceof Error;

/** Sends the request to the owner of each slot. */
export function fanOut(request: Request, slots: number[], send: Send): void {
  const parts = slots.map((slot) => ({ args: request.args, slot }));
  scatter(request, parts, send, (outcomes) => {
    const policy = request.operation.fanOut!;
    const replies = outcomes.filter((outcome) => !isError(outcome));
    if (replies.length >= (policy === 'one' ? 1 : outcomes.length))
      return request.complete(merge(policy, replies));
    // If every node says no, it is the command that is wrong.
    request.reject(
      commonFailure(outcomes) ??
        (outcomes.every(isError) ? outcomes[0] : toPartialFailure(outcomes)),
    );
  });
}

/** Splits the request by slot. Returns `false`, having done nothing, if its keys share one. */
export function split(request: Request, send: Send): boolean {
  const { args, operation } = request;
  const positions = operation.keys(args);
  if (positions.length < 2) return false;
  const width = positions[1] - positions[0];
  const bySlot = new Map<number, Part & { indexes: number[] }>();
  positions.forEach((position, index) => {
    const slot = keySlot(args[position]);
    if (!bySlot.has(slot))
      bySlot.set(slot, { slot, args: args.slice(0, positions[0]), indexes: [] });
    const part = bySlot.get(slot)!;
    part.args.push(...args.slice(position, position + width));
    part.indexes.push(index);
  });
  if (bySlot.size === 1) return false;

  const parts = [...bySlot.values()];
  scatter(request, parts, send, (outcomes) => {
    const byKey = new Array<unknown>(positions.length);
    outcomes.forEach((outcome, at) => {
      parts[at].indexes.forEach(
        (index, within) => (byKey[index] = Array.isArray(outcome) ? outcome[within] : outcome),
      );
    });
    if (!outcomes.some(isError)) {
      return request.complete(
        operation.split === 'by-key' ? byKey : MERGES[operation.split!](outcomes),
      );
    }
    request.reject(
      commonFailure(outcomes) ?? toPartialFailure(byKey, (index) => String(args[positions[index]])),
    );
  });
  return true;
}

function toPartialFailure(outcomes: unknown[], nameOf?: (index: number) => string): Error {
  const errorIndexes = outcomes.flatMap((outcome, index) => (isError(outcome) ? [index] : []));
  return new MultiErrorReply(outcomes, errorIndexes, nameOf && errorIndexes.map(nameOf));
}
