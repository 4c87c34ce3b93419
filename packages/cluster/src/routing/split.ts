import { commonFailure, type Request } from '@keyrail/client/backend';
import type { CommandArguments, RedisArgument } from '@keyrail/commands';
import { keySlot } from '../key-slot';
import { isError, merge, toPartialFailure, toParts } from './parts';

/** One slot's share of a command. */
interface Share {
  readonly slot: number;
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
    shares.map(({ indexes }) => withKeys(args, positions, indexes)),
    onOutcome,
  );
  parts.forEach((part, index) => send(part, shares[index].slot));
  return true;
}

function toShares(args: CommandArguments, positions: readonly number[]): Share[] {
  const bySlot = new Map<number, Share>();
  for (let index = 0; index < positions.length; index++) {
    const slot = keySlot(args[positions[index]]);
    const known = bySlot.get(slot);
    if (known !== undefined) known.indexes.push(index);
    else bySlot.set(slot, { slot, indexes: [index] });
  }
  return [...bySlot.values()];
}

/** The command with only these of its keys. What follows the keys stays, as JSON.MGET's path does. */
function withKeys(
  args: CommandArguments,
  positions: readonly number[],
  indexes: readonly number[],
): CommandArguments {
  const width = positions[1] - positions[0];
  // Most shares have one key, and an array that grows would be several times that size.
  const own = new Array<RedisArgument>(args.length - (positions.length - indexes.length) * width);
  let length = 0;
  for (; length < positions[0]; length++) own[length] = args[length];
  for (const index of indexes)
    for (let offset = 0; offset < width; offset++) own[length++] = args[positions[index] + offset];
  for (; length < own.length; length++) own[length] = args[args.length - own.length + length];
  return own;
}
