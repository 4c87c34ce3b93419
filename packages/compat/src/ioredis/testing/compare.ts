import assert from 'node:assert/strict';
import { cleanUp } from '@keyrail/test-utils';
import Reference from 'ioredis5';
import { Cluster, Redis } from '..';

/** One of the two implementations. What it makes is disconnected after the test. */
export interface Side {
  readonly Redis: typeof Redis;
  connect(...args: unknown[]): Redis;
  connectCluster(...args: ConstructorParameters<typeof Cluster>): Cluster;
}

export function sideOf(Class: typeof Redis): Side {
  const keep = <Client extends Redis | Cluster>(client: Client): Client => {
    cleanUp(() => client.disconnect());
    client.on('error', () => {});
    return client;
  };
  return {
    Redis: Class,
    connect: (...args) => keep(new Class(...(args as []))),
    connectCluster: (...args) => keep(new Class.Cluster(...args)),
  };
}

export const ours = sideOf(Redis);
export const theirs = sideOf(Reference as unknown as typeof Redis);

/** Errors as their names and messages, and the rest as it is. */
export function plain(value: unknown): unknown {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return Array.isArray(value) ? value.map(plain) : value;
}

/** Runs the scenario on ioredis and then on Keyrail, which have to agree. Gives the outcome. */
export async function agree<Outcome>(
  scenario: (side: Side) => Promise<Outcome>,
  own = ours,
): Promise<Outcome> {
  const expected = plain(
    await scenario(theirs).catch((cause) => {
      throw new Error('The scenario fails on ioredis', { cause });
    }),
  );
  const actual = plain(await scenario(own));
  assert.deepEqual(actual, expected);
  return actual as Outcome;
}

/** The error that the promise has to reject with. */
export function failure<Failure = Error>(promise: Promise<unknown>): Promise<Failure> {
  return promise.then(
    () => assert.fail('It did not reject'),
    (error: Failure) => error,
  );
}

/** Unlike `events.once`, it does not mind an `error` event. */
export function next(client: Redis | Cluster, event: string): Promise<unknown[]> {
  return new Promise((resolve) => client.once(event, (...args) => resolve(args)));
}

/** A list that grows by one line for each of these events. */
export function record(
  client: Redis | Cluster,
  events = 'connecting connect ready close reconnecting end error',
): string[] {
  const log: string[] = [];
  for (const event of events.split(' '))
    client.on(event, (...args) =>
      log.push([event, ...args.map((it) => it?.code ?? it)].join(' ').trim()),
    );
  return log;
}

/** A list that grows by the message of each process warning, which is then not printed. */
export function recordWarnings(): string[] {
  const messages: string[] = [];
  const { emitWarning } = process;
  process.emitWarning = (warning: string | Error) => void messages.push(String(warning));
  cleanUp(() => (process.emitWarning = emitWarning));
  return messages;
}
