// Atomic slot migration: the source serves its slots until the target has all their keys.
import { toRecord } from './resp';
import type { TestServer } from './server';
import { until } from './until';

interface Progress {
  state: string;
  /** Why it has failed. */
  reason: string;
}

const SUCCEEDED = /^(success|completed)$/;
const FAILED = /^(failed|cancell?ed)$/;

/** Resolves once `target` owns the slots, all of which `source` has to own now. */
export async function migrateAtomically(
  slots: readonly number[],
  source: TestServer,
  target: TestServer,
): Promise<void> {
  const begin = source.flavor.startsWith('valkey') ? beginOnValkey : beginOnRedis;
  const progress = await begin(toRanges(slots).flat(), source, target);
  const ended = async (): Promise<Progress | false> => {
    const now = await progress();
    return (SUCCEEDED.test(now.state) || FAILED.test(now.state)) && now;
  };
  const what = `slots to migrate from ${source.address} to ${target.address}`;
  const { state, reason } = await until(ended, { timeout: 30_000, interval: 10, what });
  if (FAILED.test(state)) throw new Error(`The migration ended as ${state}: ${reason}`);
}

async function beginOnValkey(
  bounds: number[],
  source: TestServer,
  target: TestServer,
): Promise<() => Promise<Progress>> {
  const list = async (): Promise<Record<string, string>[]> =>
    (await source.call<string[][]>('CLUSTER', 'GETSLOTMIGRATIONS')).map(toRecord);
  const earlier = new Set((await list()).map(({ name }) => name));
  const id = await target.call<string>('CLUSTER', 'MYID');
  await source.call('CLUSTER', 'MIGRATESLOTS', 'SLOTSRANGE', ...bounds, 'NODE', id);
  return async () => {
    const { state, message } = (await list()).find(({ name }) => !earlier.has(name))!;
    return { state, reason: message };
  };
}

async function beginOnRedis(
  bounds: number[],
  _source: TestServer,
  target: TestServer,
): Promise<() => Promise<Progress>> {
  const id = await target.call<string>('CLUSTER', 'MIGRATION', 'IMPORT', ...bounds);
  return async () => {
    const [task] = await target.call<string[][]>('CLUSTER', 'MIGRATION', 'STATUS', 'ID', id);
    const { state, last_error: reason } = toRecord(task);
    // Redis tries a failed import again by itself.
    if (state === 'failed') throw new Error(reason);
    return { state, reason };
  };
}

function toRanges(slots: readonly number[]): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (const slot of [...slots].sort((a, b) => a - b)) {
    const range = ranges.at(-1);
    if (range?.[1] === slot - 1) range[1] = slot;
    else ranges.push([slot, slot]);
  }
  return ranges;
}
