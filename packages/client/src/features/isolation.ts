import type { RedisArgument } from '@keyrail/commands';
import { Client } from '../client/client';
import type { HasContext } from '../client/context';
import { inTurn } from '../backend/in-turn';
import { openBackend } from './backend-of';
import { CONTEXT, RECREATE } from '../client/symbols';
import { invalidArgument } from '../errors';
import { Lease } from '../backend/lease';
import { checkSurplus } from '../options/ignored';
import { Isolator } from '../pool/isolator';
import type { Feature, SetStreamOptions } from '../client/feature';
import { getStream, setStream } from './streams';

/** How long the commands that a task did not await get to finish. */
const STRAGGLER_WAIT = 5000;

async function executeIsolated(this: Client, task: (client: Client) => unknown): Promise<unknown> {
  if (typeof task !== 'function') throw invalidArgument('The task must be a function');
  const context = this[CONTEXT];
  const parent = openBackend(this);
  let backend: Lease | undefined;
  parent.pending.count++;
  try {
    backend = await inTurn(
      parent,
      async ({ lasting }) => new Lease(parent, lasting, await parent.borrow()),
    );
    const call = { ...context.call, pending: backend.pending, isolated: false };
    const client = new (context.commands.classFor(Client, true))({ ...context, backend, call });
    client[RECREATE] = this[RECREATE];
    backend.events = client;
    return await task(await client.connect());
  } finally {
    await backend?.close(STRAGGLER_WAIT);
    parent.pending.decrement();
  }
}

/** The isolation pool: blocking commands, `executeIsolated`, `getStream` and `setStream`. */
export const isolation: Feature = {
  equipment: { Isolator },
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
