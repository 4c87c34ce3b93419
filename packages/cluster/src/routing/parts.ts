// A command that takes more than one node becomes parts, whose replies are merged.
import { MultiErrorReply } from '@keyrail/client';
import { queueMicrotask } from '@keyrail/client/backend';
import type { Request } from '@keyrail/client/backend';
import type { CommandArguments, Merge } from '@keyrail/commands';

const MERGES: Record<Extract<Merge, string>, (replies: unknown[]) => unknown> = {
  first: (replies) => replies[0],
  one: (replies) => replies[0],
  min: (replies) => replies.reduce((least, it) => (Number(it) < Number(least) ? it : least)),
  concat: (replies) => replies.flat(),
  union: (replies) => [...new Map(replies.flat().map((it) => [toBytes(it), it])).values()],
  sum: (replies) => {
    const sum = replies.reduce((total: number, reply) => total + Number(reply), 0);
    return typeof replies[0] === 'string' ? String(sum) : sum;
  },
  every: (replies) =>
    (replies as unknown[][]).reduce((all, reply) =>
      all.map((flag, index) => (Number(flag) ? reply[index] : flag)),
    ),
};

const toBytes = (name: unknown): unknown =>
  Buffer.isBuffer(name) ? name.toString('latin1') : name;

export function merge(policy: Merge, replies: unknown[]): unknown {
  return (typeof policy === 'function' ? policy : MERGES[policy])(replies as never[]);
}

export const isError = (outcome: unknown): boolean => outcome instanceof Error;

/**
 * Makes a part of `whole` for each set of arguments. `onOutcome` gets each one's raw reply or its
 * error. The parts end if the whole does.
 */
export function toParts(
  whole: Request,
  allArguments: readonly CommandArguments[],
  onOutcome: (outcome: unknown, index: number) => void,
): Request[] {
  const operation = { ...whole.operation, transformReply: undefined, transformError: undefined };
  const parts = allArguments.map((args, index) => {
    const settle = (outcome: unknown): void => onOutcome(outcome, index);
    return whole.derive(operation, args).start(settle, settle);
  });
  whole.sends++;
  whole.whenSettled((error) => {
    if (error) queueMicrotask(() => parts.forEach((part) => part.reject(error)));
  });
  return parts;
}

/** Sends one part, and resolves to its raw reply or its error. */
export function sendPart(
  whole: Request,
  send: (part: Request) => void,
  args = whole.args,
): Promise<unknown> {
  return new Promise((resolve) => send(toParts(whole, [args], resolve)[0]));
}

export function toPartialFailure(outcomes: unknown[], nameOf?: (index: number) => string): Error {
  const errorIndexes = outcomes.flatMap((outcome, index) => (isError(outcome) ? [index] : []));
  return new MultiErrorReply(outcomes, errorIndexes, nameOf && errorIndexes.map(nameOf));
}
