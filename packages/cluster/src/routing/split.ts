import { commonFailure, type Request } from '@keyrail/client/backend';
import type { CommandArguments } from '@keyrail/commands';
import { keySlot } from '../key-slot';
import { isError, merge, toPartialFailure, toParts } from './parts';

/** One slot's share of a command. */
interface Share {
  readonly slot: number;
  readonly args: CommandArguments;
  /** Which of the command's keys it has. */
  readonly indexes: number[];
}

/** Splits the request by slot. Returns `false`, having done nothing, if its keys share one. */
export function split(request: Request, send: (part: Request, slot: number) => void): boolean {
  const { args, operation } = request;
  const positions = operation.keys(args);
  if (positions.length < 2) return false;
  const shares = toShares(args, positions);
  if (shares.length === 1) return false;

  const outcomes = new Array<unknown>(shares.length);
  const byKey = new Array<unknown>(positions.length);
  let unsettled = shares.length;
  const onOutcome = (outcome: unknown, at: number): void => {
    outcomes[at] = outcome;
    const { indexes } = shares[at];
    for (let within = 0; within < indexes.length; within++)
      byKey[indexes[within]] = Array.isArray(outcome) ? outcome[within] : outcome;
    if (--unsettled > 0) return;
    if (outcomes.some(isError)) {
      const nameOf = (index: number): string => String(args[positions[index]]);
      request.reject(commonFailure(outcomes) ?? toPartialFailure(byKey, nameOf));
    } else {
      request.complete(operation.split === 'by-key' ? byKey : merge(operation.split!, outcomes));
    }
  };
  const parts = toParts(
    request,
    shares.map((share) => share.args),
    onOutcome,
  );
  parts.forEach((part, index) => send(part, shares[index].slot));
  return true;
}

function toShares(args: CommandArguments, positions: readonly number[]): Share[] {
  const width = positions[1] - positions[0];
  const bySlot = new Map<number, Share>();
  positions.forEach((position, index) => {
    const slot = keySlot(args[position]);
    let share = bySlot.get(slot);
    if (share === undefined)
      bySlot.set(slot, (share = { slot, args: args.slice(0, positions[0]), indexes: [] }));
    for (let offset = 0; offset < width; offset++) share.args.push(args[position + offset]);
    share.indexes.push(index);
  });
  // What follows the keys is for every share, as the path of JSON.MGET is.
  const trailing = args.slice(positions.at(-1)! + width);
  const shares = [...bySlot.values()];
  for (const share of shares) share.args.push(...trailing);
  return shares;
}
