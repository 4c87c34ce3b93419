import assert from 'node:assert/strict';
import { until } from '@keyrail/test-utils';
import { PATIENCE } from './outcomes';
import { eachKind, inTheViews, WITH_ONE_CONNECTION, type Subject } from './subjects';

const CHANNEL = '__redis__:invalidate';

/** Has `reader` track a key for the connection `id`, then changes that key and flushes. */
async function invalidate({ server }: Subject, reader, id: number, heard: unknown[]) {
  await reader.clientTracking(true, { REDIRECT: id });
  await reader.get('a');
  await server.call('SET', 'a', 'changed');
  await until(() => heard.length === 1, { ...PATIENCE, what: "the key's invalidation" });
  await server.call('FLUSHALL');
  await until(() => heard.length === 2, { ...PATIENCE, what: "the flush's invalidation" });
}

describe('Invalidations that are redirected to clientId()', () => {
  eachKind([...WITH_ONE_CONNECTION, 'v4 client'], [2], (subject) => {
    for (const first of ['clientId()', 'subscribe()']) {
      for (const reader of ['another client', 'the same client']) {
        it(`arrive as keys or null, with ${first} first and ${reader} reading`, async () => {
          const client = await subject.connect();
          const heard: unknown[] = [];
          const early = first === 'clientId()' && (await client.clientId());
          await client.subscribe(CHANNEL, (keys) => heard.push(keys));
          const id = early || (await client.clientId());
          const via = reader === 'another client' ? await subject.connect() : client;
          await invalidate(subject, via, id, heard);
          assert.deepEqual([heard, subject.errors], [[['a'], null], []]);
        });
      }
    }

    it('arrive as Buffers and as strings, for each listener as it asked', async () => {
      const client = await subject.connect();
      const [buffers, strings]: unknown[][] = [[], []];
      await client.subscribe(CHANNEL, (keys) => buffers.push(keys), true);
      await client.subscribe(CHANNEL, (keys) => strings.push(keys));
      // The server's own word for the connection, so that this does not depend on clientId().
      const { id } = (await subject.server.clients()).findLast(({ sub }) => sub === '1')!;
      await invalidate(subject, await subject.connect(), Number(id), strings);
      assert.deepEqual(buffers, [[Buffer.from('a')], null]);
      assert.deepEqual([strings, subject.errors], [[['a'], null], []]);
    });
  });

  inTheViews((subject) => {
    it('arrive in ioredis', async () => {
      const redis = subject.ioredis();
      const heard: unknown[] = [];
      redis.on('messageBuffer', (_channel, keys) => heard.push(keys));
      const id = await redis.client('ID');
      await redis.subscribe(CHANNEL);
      await invalidate(subject, await subject.connect(), id, heard);
      assert.deepEqual([heard, subject.errors], [[[Buffer.from('a')], null], []]);
    });
  });
});
