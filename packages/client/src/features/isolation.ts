import type { RedisArgument } from '@keyrail/commands';
import { Client } from '../client/client';
import type { HasContext } from '../client/context';
import type { Backend } from '../backend/backend';
import { abortable } from '../request/guard';
import { ignore } from '../request/request';
import { inTurn } from '../session/in-turn';
import type { Session } from '../session/session';
import { openSession } from './session-of';
import { CONTEXT, RECREATE } from '../client/symbols';
import { invalidArgument } from '../errors';
import { Lease } from '../backend/lease';
import { checkSurplus } from '../options/ignored';
import { Isolator } from '../pool/isolator';
import type { Feature, SetStreamOptions } from '../client/feature';
import { inquire } from '../wait/inquiry';
import { getStream, setStream } from './streams';

/** How long the commands that a task did not await get to finish. */
const STRAGGLER_WAIT = 5000;

async function executeIsolated(this: Client, task: (client: Client) => unknown): Promise<unknown> {
  if (typeof task !== 'function') throw invalidArgument('The task must be a function');
  const context = this[CONTEXT];
  const parent = openSession(this);
  let session: Session | undefined;
  parent.pending.count++;
  try {
    session = await lease(parent, context.call.abortSignal);
    const call = { ...context.call, pending: session.pending, isolated: false };
    const client = new (context.commands.classFor(Client, true))({ ...context, session, call });
    client[RECREATE] = this[RECREATE];
    session.announcer.client = client;
    return await task(await client.connect());
  } finally {
    await session?.close(STRAGGLER_WAIT);
    parent.pending.decrement();
  }
}

async function lease(parent: Session, signal: AbortSignal | undefined): Promise<Session> {
  const borrowed = inTurn(parent, async ({ lasting: state }) => {
    const lender = parent.backend!;
    return { state, lender, connections: [await lender.borrow(signal)] };
  });
  const giveBack = (): unknown => borrowed.then((it) => it.connections[0].release(), ignore);
  const { state, lender, connections } = await abortable(borrowed, signal, giveBack);
  // Only its first `connect()` finds the connection.
  const session = parent.branch<Backend>((host) => new Lease(host, lender, connections.pop()));
  session.state = state;
  return session;
}

/** The isolation pool: blocking commands, `executeIsolated`, `getStream` and `setStream`. */
export const isolation: Feature = {
  equipment: { Isolator, inquire },
  members: {
    executeIsolated,
    getStream(this: HasContext, key: RedisArgument, surplus?: unknown) {
      checkSurplus('getStream', surplus);
      return getStream(this[CONTEXT], key);
    },
    setStream(
      this: HasContext,
      key: RedisArgument,
      source: AsyncIterable<Buffer>,
      options: SetStreamOptions,
    ) {
      return setStream(this[CONTEXT], key, source, options);
    },
  },
};
