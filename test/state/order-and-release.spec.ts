import assert from 'node:assert/strict';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { failureOf, runProgram, until } from '@keyrail/test-utils';
import { subscribersOf } from './conditions';
import { outcomeOf, PATIENCE } from './outcomes';
import { eachKind, EVERY_KIND, WITH_ONE_CONNECTION } from './subjects';

describe('An asap batch', () => {
  const BATCHES = {
    'multi().execAsPipeline()': (client, add) => add(client.multi()).execAsPipeline(),
    'multi().exec()': (client, add) => add(client.multi()).exec(),
    'pipeline().exec()': (client, add) => add(client.pipeline()).exec(),
  };
  const add = (batch) => batch.rPush('list', '1').rPush('list', '2').rPush('list', '3');

  eachKind(EVERY_KIND, [2], (subject) => {
    for (const [name, run] of Object.entries(BATCHES)) {
      it(`keeps its order in ${name}`, async () => {
        const client = await subject.connect();
        assert.deepEqual(await run(client.asap(), add), [1, 2, 3]);
      });
    }
  });

  eachKind(WITH_ONE_CONNECTION, [2], (subject) => {
    it('goes ahead of what is waiting, in one piece', async () => {
      const client = subject.create();
      await Promise.all([
        client.connect(),
        client.rPush('list', 'last'),
        add(client.asap().pipeline()).exec(),
      ]);
      assert.deepEqual(await client.lRange('list', 0, -1), ['1', '2', '3', 'last']);
    });
  });
});

describe('messages()', () => {
  const failure = new Error('The consumer has failed');
  const ENDINGS: Record<string, (messages) => Promise<unknown>> = {
    'its Readable is destroyed with an error': async (messages) => {
      await failureOf(Readable.from(messages).destroy(failure).toArray());
    },
    'a loop over its Readable is left': async (messages) => {
      for await (const _ of Readable.from(messages)) break;
    },
    'the stream that it is piped to fails': (messages) => {
      const sink = new Writable({ objectMode: true, write: (_, __, done) => done(failure) });
      return failureOf(pipeline(Readable.from(messages), sink));
    },
    'throw() is called before next()': (messages) => failureOf(messages.throw(failure)),
    'throw() is called while next() waits': async (messages) => {
      await messages.next();
      await Promise.allSettled([messages.next(), messages.throw(failure)]);
    },
  };

  eachKind(['client', 'cluster'], [2], (subject) => {
    const subscribers = (count: number) =>
      until(async () => (await subscribersOf(subject.server, 'news')) === count, {
        ...PATIENCE,
        what: `${count} subscribers`,
      });

    for (const [name, end] of Object.entries(ENDINGS)) {
      it(`unsubscribes when ${name}`, async () => {
        await subscribers(0);
        const client = await subject.connect();
        const messages = client.messages({ channels: 'news' });
        await subscribers(1);
        await subject.server.call('PUBLISH', 'news', 'hello');
        assert.ifError((await outcomeOf(end(messages))).error);
        await subscribers(0);
        assert.equal(client.isPubSubActive, false);
      });
    }
  });
});

describe('unref()', () => {
  eachKind(['client'], [2], (subject) => {
    it("holds for every connection when a name's first address is refused", async () => {
      const program = `
        import { createClient, createClientPool } from 'keyrail';
        // As "localhost" often resolves. The server listens on the second address only.
        const addresses = [{ address: '::1', family: 6 }, { address: '127.0.0.1', family: 4 }];
        const lookup = (_host, _options, done) => setImmediate(done, null, addresses);
        const socket = { host: 'localhost', port: ${subject.server.port}, autoSelectFamily: true, lookup };
        const busy = setInterval(() => {}, 1000);
        for (const create of [createClient, createClientPool]) {
          const client = create({ socket });
          client.unref();
          await client.connect();
          await client.subscribe('unref', () => {});
          console.log(await client.get('a'), await client.executeIsolated((own) => own.get('b')));
        }
        clearInterval(busy);`;
      const { code, stdout, stderr } = await runProgram(program, { linger: PATIENCE.timeout });
      assert.deepEqual([code, stdout, stderr], [0, 'A B\nA B\n', '']);
    });
  });
});
