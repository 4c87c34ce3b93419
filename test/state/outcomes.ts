// How a call ended, and whether that agrees with what the server holds.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { TestServer } from '@keyrail/test-utils';

/** Far below the client's own timers, so that a call which only they would end counts as a hang. */
export const PATIENCE = { timeout: 4000 };

export interface Outcome {
  reply?: any;
  error?: any;
}

/** How a call ends. It rejects only if the call hangs. */
export function outcomeOf(call: Promise<unknown>, timeout = PATIENCE.timeout): Promise<Outcome> {
  const hang = new Error('The call never settled');
  const outcome = new Promise<Outcome>((resolve, reject) => {
    const timer = setTimeout(reject, timeout, hang);
    call
      .then(
        (reply) => resolve({ reply }),
        (error) => resolve({ error }),
      )
      .finally(() => clearTimeout(timer));
  });
  // A test that has failed already must not fail the next one too.
  outcome.catch(() => {});
  return outcome;
}

/** The call's reply, unless it hangs. */
export async function promptly(call: Promise<unknown>): Promise<any> {
  const { reply, error } = await outcomeOf(call);
  if (error) throw error;
  return reply;
}

/** Asserts that a call rejects and says that it has not run, or that none of its parts has. */
export async function assertNeverRan(outcome: Promise<Outcome>): Promise<void> {
  const { reply, error } = await outcome;
  assert.ok(error, `It resolved to ${inspect(reply)}`);
  for (const part of error.replies ?? [error]) assert.equal(part.mayHaveRun, false, inspect(error));
}

/** Asserts that a call gets its own reply, if it gets one. */
export async function assertOwnReply(outcome: Promise<Outcome>, expected: unknown): Promise<void> {
  const { reply, error } = await outcome;
  if (!error)
    assert.deepEqual(reply, expected, `It got ${inspect(reply)}, not ${inspect(expected)}`);
}

/** Sends a command in a database, and leaves the server's connection in database 0. */
export async function callIn(server: TestServer, database: number, ...args: string[]) {
  if (database === 0) return server.call(...args);
  const calls = [server.call('SELECT', database), server.call(...args), server.call('SELECT', 0)];
  return (await Promise.all(calls))[1];
}

/** The databases that hold a key. */
export async function databasesWith(server: TestServer, key: string): Promise<number[]> {
  const found: number[] = [];
  for (const name of Object.keys(await server.info('keyspace'))) {
    const database = Number(name.slice('db'.length));
    if (await callIn(server, database, 'EXISTS', key)) found.push(database);
  }
  return found;
}

/** Asserts that a write has created its key in this database alone, or has rejected honestly. */
export async function assertInDatabaseOrRejected(
  server: TestServer,
  write: Promise<Outcome>,
  key: string,
  database: number,
): Promise<void> {
  const { error } = await write;
  const found = await databasesWith(server, key);
  const ran = !error || (error.mayHaveRun && found.length > 0);
  const ending = error ? `rejected with ${error}` : 'succeeded';
  const message = `The write for database ${database} ${ending}, and its key is in [${found}]`;
  assert.deepEqual(found, ran ? [database] : [], message);
}
