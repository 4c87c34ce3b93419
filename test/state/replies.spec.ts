import assert from 'node:assert/strict';
import { inspect, promisify } from 'node:util';
import { until } from '@keyrail/test-utils';
import { subscribersOf } from './conditions';
import { assertOwnReply, outcomeOf, PATIENCE, promptly } from './outcomes';
import { commands, ROUTES, TRANSACTION_ROUTES } from './routes';
import { eachKind, EVERY_KIND, inTheViews, WITH_DATABASES, WITH_ONE_CONNECTION } from './subjects';

/** Each gets no reply or several, or changes how the server answers the commands after it. */
const DISRUPTIONS = [
  'CLIENT REPLY OFF',
  'CLIENT REPLY SKIP',
  'REPLCONF ACK 0',
  'REPLCONF GETACK *',
  'REPLCONF CAPA eof ACK 0',
  // The server compares an option only up to its first NUL.
  'REPLCONF ACK\0! 0',
  'SCRIPT DEBUG YES',
  'SCRIPT DEBUG YES\0!',
  'SCRIPT DEBUG SYNC',
  'HELLO 2',
  'HELLO 3',
  'RESET',
  'QUIT',
  'MONITOR',
  'SYNC',
  'PSYNC ? -1',
  'SUBSCRIBE one two',
  'PSUBSCRIBE one two',
  'SSUBSCRIBE {one}1 {one}2',
  'UNSUBSCRIBE one two',
  'PUNSUBSCRIBE one two',
  'SUNSUBSCRIBE {one}1 {one}2',
  'DEBUG PROTOCOL push',
  'DEBUG PROTOCOL attrib',
];

type Send = (args: string[]) => Promise<unknown>;

/** Asserts that each of a few commands gets its own reply, or rejects. Tells whether all got one. */
async function probe(send: Send): Promise<boolean> {
  const probes = [
    [outcomeOf(send(['GET', 'a'])), 'A'],
    [outcomeOf(send(['EVAL', "return 'script'", '0'])), 'script'],
    [outcomeOf(send(['GET', 'b'])), 'B'],
    [outcomeOf(send(['GET', 'c'])), 'C'],
  ] as const;
  for (const [outcome, expected] of probes) await assertOwnReply(outcome, expected);
  return (await Promise.all(probes.map(([outcome]) => outcome))).every(({ error }) => !error);
}

/** Probes until all are answered: a connection that was given up may have to be replaced first. */
async function assertInStep(send: Send): Promise<void> {
  let failure: unknown;
  await until(() => probe(send).catch((error) => (failure = error)), { what: 'a reply' });
  assert.ifError(failure);
}

/** Sends a disruption with commands right behind it, and another with commands after its end. */
async function assertWithstands(
  open: () => Promise<{ disrupt: () => Promise<unknown>; send: Send }>,
) {
  for (const awaited of [true, false]) {
    const { disrupt, send } = await open();
    const disrupted = outcomeOf(disrupt());
    if (!awaited) await probe(send);
    await disrupted;
    await assertInStep(send);
  }
}

const viaSendCommand = (client) => (args: string[]) => client.sendCommand(args);

describe('No reply shifts', () => {
  const everyRoute = Object.entries({
    ...ROUTES,
    ...TRANSACTION_ROUTES,
    'an isolated command': (client, args) => client.sendCommand(args, { isolated: true }),
  });

  function declareDisruptions(subject, routes: typeof everyRoute): void {
    for (const disruption of DISRUPTIONS) {
      it(`after ${inspect(disruption)}`, async () => {
        for (const [name, route] of routes) {
          await assertWithstands(async () => {
            const client = await subject.connect({ commands, direct: true });
            const via = client.withCommandOptions({ isolated: name === 'an isolated command' });
            const disrupt = () => route(client, disruption.split(' '));
            return { disrupt, send: viaSendCommand(via) };
          }).catch((error) => assert.fail(`Through ${name}: ${error.message}`));
        }
      });
    }
  }

  eachKind(['client'], [2, 3], (subject) => declareDisruptions(subject, everyRoute));

  eachKind(['pool', 'cluster', 'Sentinel client'], [2], (subject) => {
    const isChosen = ([name]) => /^(sendCommand|a definition in a pipeline)$/.test(name);
    declareDisruptions(subject, everyRoute.filter(isChosen));
  });

  eachKind(EVERY_KIND, [2, 3], (subject) => {
    const CHANGES = {
      'reset()': (client) => client.reset(),
      'hello(2)': (client) => client.hello(2),
      'hello(3)': (client) => client.hello(3),
      'RESET in a pipeline': (client) => client.pipeline().addCommand(['RESET']).exec(),
    };
    for (const [name, change] of Object.entries(CHANGES)) {
      it(`when ${name} comes between two subscriptions`, async () => {
        const client = await subject.connect();
        const heard: string[] = [];
        await client.get('a');
        await client.subscribe('first', (message) => heard.push(message));
        await outcomeOf(change(client));
        await promptly(client.subscribe('second', (message) => heard.push(message)));
        const published = subject.server.call('PUBLISH', 'second', 'hello');
        await assertInStep(viaSendCommand(client));
        await published;
        await until(() => heard.includes('hello'), PATIENCE);
      });
    }

    it('after scriptDebug()', async () => {
      const client = await subject.connect();
      await outcomeOf(client.scriptDebug('YES'));
      await assertInStep(viaSendCommand(client));
    });

    it('after a command without a name, or with its name in a Uint8Array', async () => {
      const client = await subject.connect({ commands });
      const skip = ['CLIENT', 'REPLY', 'SKIP'].map((word) => new TextEncoder().encode(word));
      for (const args of [[], [''], skip]) {
        for (const send of [ROUTES.sendCommand, ROUTES['a definition with transformArguments']]) {
          await outcomeOf(send(client, args as string[]));
          await assertInStep(viaSendCommand(client));
        }
      }
    });

    it('and commands that only look like a disruption are sent', async () => {
      const client = await subject.connect();
      assert.equal(await client.sendCommand(['SCRIPT', 'DEBUG', 'NO']), 'OK');
      assert.equal(await client.sendCommand(['ECHO', 'SUBSCRIBE']), 'SUBSCRIBE');
      assert.equal(await client.sendCommand(['SET', 'REPLY', 'OFF']), 'OK');
    });
  });

  eachKind(WITH_DATABASES, [2, 3], (subject) => {
    it('for the next borrower of a connection on which a task sent a disruption', async () => {
      const limits = { isolationPoolOptions: { max: 1 }, pool: { maximum: 1 } };
      const client = await subject.connect({ commands, ...limits });
      for (const disruption of ['CLIENT REPLY SKIP', 'SCRIPT DEBUG YES', 'MONITOR', 'HELLO 3']) {
        await outcomeOf(client.executeIsolated((own) => own.own(disruption.split(' '))));
        await assertInStep((args) => client.sendCommand(args, { isolated: true }));
      }
    });
  });

  eachKind(WITH_ONE_CONNECTION, [2, 3], (subject) => {
    const INTRUSIONS = {
      'subscribe()': (client) => client.subscribe(['one', 'two'], () => {}),
      'unsubscribe()': (client) => client.unsubscribe(),
      'hello()': (client) => client.hello(5 - subject.RESP),
      'reset()': (client) => client.reset(),
      'CLIENT REPLY': (client) => client.own(['CLIENT', 'REPLY', 'OFF']),
      SUBSCRIBE: (client) => client.own(['SUBSCRIBE', 'one', 'two']),
    };
    for (const [name, intrude] of Object.entries(INTRUSIONS)) {
      it(`after ${name} inside a bare MULTI`, async () => {
        const client = await subject.connect({ commands });
        if (name === 'unsubscribe()') await client.subscribe(['one', 'two'], () => {});
        await client.sendCommand(['MULTI']);
        const calls = [intrude(client), client.sendCommand(['EXEC'])].map((it) => outcomeOf(it));
        await probe(viaSendCommand(client));
        await Promise.all(calls);
        await assertInStep(viaSendCommand(client));
      });
    }

    it('when a client that only subscribes opens a bare MULTI, and subscribes again', async () => {
      const client = await subject.connect();
      await client.subscribe('first', () => {});
      await client.sendCommand(['MULTI']);
      const subscribed = outcomeOf(client.subscribe('second', () => {}));
      assert.deepEqual(await promptly(client.sendCommand(['EXEC'])), []);
      assert.ifError((await subscribed).error);
      assert.equal(await subscribersOf(subject.server, 'second'), 1);
    });

    it('when invalidations arrive between replies', async () => {
      const client = await subject.connect();
      await client.clientTracking(true, { BCAST: true });
      for (const protocol of [3, 2, 3]) {
        await client.hello(protocol);
        await Promise.all([client.set('other', protocol), assertInStep(viaSendCommand(client))]);
      }
    });
  });

  inTheViews((subject) => {
    // In both libraries these two change the client's mode, or close it.
    for (const disruption of DISRUPTIONS.filter((it) => !/SUBSCRIBE|MONITOR|QUIT/.test(it))) {
      const [name, ...args] = disruption.toLowerCase().split(' ');

      it(`after ${inspect(disruption)} through ioredis`, async () => {
        const routes = [
          (redis) => redis.call(name, ...args),
          (redis) =>
            redis
              .pipeline()
              .call(name, ...args)
              .exec(),
        ];
        for (const route of routes) {
          await assertWithstands(async () => {
            const redis = subject.ioredis();
            return { disrupt: () => route(redis), send: (command) => redis.call(...command) };
          });
        }
      });

      // node_redis has CLIENT REPLY as a feature, with callbacks that get no reply.
      if (name === 'client') continue;
      it(`after ${inspect(disruption)} through node_redis`, () =>
        assertWithstands(async () => {
          const client = subject.legacy();
          const send = ([first, ...rest]) =>
            promisify(client.send_command).call(client, first, rest);
          return { disrupt: () => send([name, ...args]), send: send as Send };
        }));
    }
  });
});
