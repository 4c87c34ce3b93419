import { cleanUp, freePort, runProgram, startServer } from '@keyrail/test-utils';
import { createClient, createClientPool, defineScript, ErrorReply } from 'keyrail';
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { tracingChannel } from 'node:diagnostics_channel';
import { inspect } from 'node:util';

/** Each trace, with the names of the events that carried it. */
function record(name, onStart = () => {}) {
  const traces = new Map();
  const handlers = Object.fromEntries(
    ['start', 'end', 'asyncStart', 'asyncEnd', 'error'].map((event) => [
      event,
      (trace) => {
        if (event === 'start') onStart();
        traces.set(trace, [...(traces.get(trace) ?? []), event]);
      },
    ]),
  );
  const channel = tracingChannel(name);
  channel.subscribe(handlers);
  cleanUp(() => channel.unsubscribe(handlers));
  return traces;
}

const SUCCESS = ['start', 'end', 'asyncStart', 'asyncEnd'];
const FAILURE = ['start', 'end', 'error', 'asyncStart', 'asyncEnd'];

/** Every way in which a password can pass. It is also run in another process, from its text. */
const USE_PASSWORDS = `
  const settle = (promise) => promise.catch(() => {});
  await client.auth({ password: 's3cret' });
  await client.sendCommand(['HELLO', 3, 'AUTH', 'default', Buffer.from('s3cret')]);
  await client.aclSetUser('ann', ['on', '>s3cret']);
  await client.configSet('masterauth', 's3cret');
  await client.configGet('requirepass');
  await client.sendCommand(['config', 'get', '*']);
  await client.sendCommand(['MIGRATE', '127.0.0.1', client.options.socket.port, 'none', 0, 1, 'AUTH', 's3cret']);
  await client.multi().configSet('masterauth', 's3cret').configGet('requirepass').exec();
  await settle(client.multi().aclSetUser('ann', '<other-s3cret').exec());
  await settle(client.pipeline().aclSetUser('ann', '<other-s3cret').exec());
  await settle(client.auth({ password: 'wrong-s3cret' }));
  await client.sendCommand(['MULTI']);
  await client.configGet('requirepass');
  await client.sendCommand(['EXEC']);
  await settle(client.duplicate({ password: 'wrong-s3cret' }).connect());
`;

describe('diagnostics', () => {
  let server, address;
  before(async () => {
    server = await startServer({ password: 's3cret' });
    address = { host: server.host, port: server.port };
  });
  beforeEach(() => server.call('FLUSHALL'));

  function connect(options = {}, create = createClient) {
    const client = create({ url: server.url, ...options }).on('error', () => {});
    cleanUp(() => client.destroy());
    return client.connect();
  }

  describe('keyrail:command', () => {
    for (const create of [createClient, createClientPool]) {
      it(`publishes a command of ${create.name}, and nothing of the handshake`, async () => {
        const traces = record('keyrail:command');
        const client = await connect({ keyPrefix: 'app:' }, create);
        await client.incrBy('n', 5);
        const trace = { command: 'INCRBY', args: ['INCRBY', 'app:n', 5], address, result: 5 };
        assert.deepEqual([...traces], [[trace, SUCCESS]]);
      });
    }

    it("publishes the caller's own error, with no address if nothing was written", async () => {
      const client = await connect();
      const traces = record('keyrail:command');
      const errors = [
        await client.sendCommand(['nosuch']).catch((error) => error),
        await client
          .withAbortSignal(AbortSignal.abort())
          .ping()
          .catch((error) => error),
      ];
      assert.deepEqual(
        [...traces],
        [
          [{ command: 'NOSUCH', args: ['nosuch'], address, error: errors[0] }, FAILURE],
          [{ command: 'PING', args: ['PING'], error: errors[1] }, FAILURE],
        ],
      );
    });

    it('publishes a transaction as one, and a pipeline part by part', async () => {
      const client = await connect();
      const traces = record('keyrail:command');
      await client.multi().incr('n').get('n').exec();
      await client.pipeline().incr('n').get('n').exec();
      const [transaction, ...parts] = traces.keys();
      const commands = [
        ['INCR', 'n'],
        ['GET', 'n'],
      ];
      const result = [1, '1'];
      assert.deepEqual(transaction, { command: 'EXEC', args: ['EXEC'], commands, address, result });
      assert.deepEqual(
        parts.map(({ args }) => args),
        commands,
      );
    });

    it('publishes both tries of a script that the server did not know', async () => {
      const one = defineScript({
        SCRIPT: 'return 1',
        NUMBER_OF_KEYS: 0,
        transformArguments: () => [],
      });
      const client = await connect({ scripts: { one } });
      const traces = record('keyrail:command');
      await client.one();
      assert.deepEqual(
        [...traces.keys()].map(({ command, error, result }) => [command, error?.code ?? result]),
        [
          ['EVALSHA', 'NOSCRIPT'],
          ['EVAL', 1],
        ],
      );
    });

    it('gives an address for a cache miss, and none for a hit', async () => {
      const client = await connect({ clientSideCache: true });
      const traces = record('keyrail:command');
      await client.get('key');
      await client.get('key');
      assert.deepEqual(
        [...traces.keys()].map((trace) => trace.address),
        [address, undefined],
      );
    });

    it('gives an address for every command of a deep pipeline', async () => {
      const client = await connect();
      const traces = record('keyrail:command');
      await Promise.all(Array.from({ length: 2000 }, () => client.incr('n')));
      assert.equal([...traces.keys()].filter((it) => it.address.port === server.port).length, 2000);
    });

    it("starts in the caller's context", async () => {
      const client = await connect();
      const storage = new AsyncLocalStorage();
      const seen = [];
      record('keyrail:command', () => seen.push(storage.getStore()));
      await Promise.all(['a', 'b'].map((name) => storage.run(name, () => client.ping())));
      storage.disable();
      assert.deepEqual(seen, ['a', 'b']);
    });
  });

  describe('keyrail:connect', () => {
    it('publishes each attempt, and how it ended', async () => {
      const traces = record('keyrail:connect');
      await connect();
      const nowhere = { host: '127.0.0.1', port: await freePort() };
      const reconnectStrategy = (retries) => retries < 1 && 1;
      await assert.rejects(connect({ url: undefined, socket: { ...nowhere, reconnectStrategy } }));
      assert.deepEqual(
        [...traces].map(([trace, events]) => [trace.address, trace.error?.code, events]),
        [
          [address, undefined, SUCCESS],
          [nowhere, 'ECONNREFUSED', FAILURE],
          [nowhere, 'ECONNREFUSED', FAILURE],
        ],
      );
    });
  });

  it('publishes no password on either channel', async () => {
    const traces = [record('keyrail:command'), record('keyrail:connect')];
    const AsyncFunction = (async () => {}).constructor;
    await AsyncFunction('client', USE_PASSWORDS)(await connect());
    const limits = { depth: 20, maxArrayLength: null, maxStringLength: null };
    const text = inspect(traces, limits);
    assert.match(text, /SETUSER[^]*MIGRATE[^]*WRONGPASS/);
    assert.doesNotMatch(text, /s3cret|73 33 63 72/);
  });

  describe('NODE_DEBUG', () => {
    const run = (NODE_DEBUG, body) =>
      runProgram(
        `import { createClient } from 'keyrail';
        const client = await createClient({ url: '${server.url}' }).connect();
        await client.echo('hello');
        ${body}
        await client.close();`,
        { env: { NODE_DEBUG } },
      );

    it('prints the traffic, and no password', async () => {
      const { code, stderr } = await run('keyrail', USE_PASSWORDS);
      assert.equal(code, 0, stderr);
      assert.match(stderr, RegExp(`KEYRAIL \\d+: ${server.address} > .*'ECHO', 'hello'`));
      assert.match(stderr, /< 'hello'[^]*WRONGPASS[^]* closed /);
      assert.doesNotMatch(stderr, /s3cret|73 33 63 72/);
    });

    it('prints nothing unless it names keyrail', async () => {
      assert.equal((await run('', '')).stderr, '');
    });
  });

  describe('asyncStackTraces', () => {
    const one = defineScript({
      SCRIPT: 'error()',
      NUMBER_OF_KEYS: 0,
      transformArguments: () => [],
    });
    function theCaller(call) {
      return call().catch((error) => error);
    }

    it('shows the caller of a command, a raw one, a script and a transaction', async () => {
      const client = await connect({ asyncStackTraces: true, scripts: { one } });
      await client.set('text', 'a');
      for (const call of [
        () => client.incr('text'),
        () => client.sendCommand(['AUTH', 'wrong-s3cret']),
        () => client.blPop('text', 1),
        () => client.one(),
        () => client.multi().incr('text').exec(),
      ]) {
        const error = await theCaller(call);
        assert.ok(error instanceof ErrorReply && error.code);
        assert.ok(error.stack.startsWith(`${error.name}: ${error.message}\n`));
        assert.match(error.stack, /at theCaller /);
        assert.doesNotMatch(inspect(error), /s3cret/);
      }
      assert.equal(await client.get('text'), 'a');
    });

    it('gives each its own caller when one cause fails many', async () => {
      const client = await connect({ asyncStackTraces: true });
      const pending = [theCaller(() => client.ping()), client.ping().catch((error) => error)];
      client.destroy();
      const errors = await Promise.all(pending);
      assert.deepEqual(
        errors.map(({ stack, code, mayHaveRun }) => [/theCaller/.test(stack), code, mayHaveRun]),
        [
          [true, 'DISCONNECTS_CLIENT', false],
          [false, 'DISCONNECTS_CLIENT', false],
        ],
      );
    });

    it('is off by default', async () => {
      const client = await connect();
      assert.doesNotMatch(
        (await theCaller(() => client.sendCommand(['nosuch']))).stack,
        /theCaller/,
      );
    });
  });
});
