import assert from 'node:assert/strict';
import {
  readyClient,
  runProgram,
  startScriptedServer,
  unanswered,
  until,
  watchedClient,
} from '@keyrail/test-utils';

describe("a client's state", () => {
  it('follows its connection, and events tell of each step', async () => {
    const server = await startScriptedServer();
    const { client } = watchedClient({ url: server.url });
    const steps: string[] = [];
    const note = (when: string) =>
      steps.push(`${when}: ${client.status} ${client.isOpen} ${client.isReady}`);
    for (const event of ['connect', 'ready', 'error', 'reconnecting', 'end']) {
      client.on(event, () => note(event));
    }
    note('made');
    await client.connect();
    server.cut();
    await until(() => client.stats().reconnects);
    const closing = client.close();
    note('close()');
    await closing;
    assert.deepEqual(steps, [
      'made: closed false false',
      'connect: connecting true false',
      'ready: ready true true',
      'error: reconnecting true false',
      'reconnecting: reconnecting true false',
      'connect: reconnecting true false',
      'ready: ready true true',
      'close(): closing false false',
      'end: closed false false',
    ]);
  });

  it('is closed to commands until connect()', async () => {
    const server = await startScriptedServer();
    const { client } = watchedClient({ url: server.url });
    const error = await unanswered(client.ping(), 'CLIENT_CLOSED', false);
    assert.deepEqual(
      [error.message, error.hint, server.connections],
      ['The client is closed', 'Call connect() first', []],
    );
  });

  it('makes one connection however often connect() is called', async () => {
    const server = await startScriptedServer();
    const { client } = watchedClient({ url: server.url });
    await Promise.all([client.connect(), client.connect()]);
    assert.deepEqual([await client.connect(), server.connections.length], [client, 1]);
  });

  it('has connect() wait out an outage, for up to offlineTimeout', async () => {
    const server = await startScriptedServer();
    const { client } = await readyClient({ url: server.url, offlineTimeout: 300 });
    server.stop();
    await until(() => !client.isReady);
    await unanswered(client.connect(), 'CLIENT_OFFLINE', false);
    assert.equal(client.status, 'reconnecting');
    await server.accept();
    await until(() => client.connect());
  });

  it('is unharmed by listeners that throw, whose errors are reported', async () => {
    const server = await startScriptedServer();
    const { client, errors } = watchedClient({ url: server.url });
    const events = ['connect', 'ready', 'reconnecting', 'end'];
    for (const event of events) client.once(event, () => assert.fail(event));
    await client.connect();
    server.cut();
    await until(() => client.stats().reconnects);
    assert.equal(await client.ping(), 'PONG');
    await client.close();
    assert.deepEqual(
      errors.filter(({ name }) => name === 'AssertionError').map(({ message }) => message),
      events,
    );
  });

  it('is checked with PING when idle, given pingInterval', async () => {
    const server = await startScriptedServer((_, { index, commands }) =>
      index === 0 && commands.length > 3 ? null : undefined,
    );
    const { client } = await readyClient({ url: server.url, pingInterval: 5, stallTimeout: 200 });
    await until(() => client.stats().reconnects);
    assert.deepEqual(server.connections[0].commands, Array(4).fill(['PING']));
  });
});

describe('an error that nobody listens to', () => {
  function collectWarnings() {
    const warnings: string[] = [];
    const { emitWarning } = process;
    before(() => {
      process.emitWarning = (text: any, type: any) => void warnings.push(`${type}: ${text}`);
    });
    after(() => (process.emitWarning = emitWarning));
    beforeEach(() => (warnings.length = 0));
    return warnings;
  }
  const warnings = collectWarnings();

  it('gives one warning for each outage', async () => {
    const server = await startScriptedServer();
    const socket = { reconnectStrategy: 1 };
    const { client, events } = await readyClient({ url: server.url, socket });
    client.removeAllListeners('error');
    for (const outage of [1, 2]) {
      events.length = 0;
      server.stop();
      await until(() => events.length > 5);
      await server.accept();
      await until(() => client.isReady);
      assert.equal(warnings.length, outage);
    }
    assert.match(warnings[1], /^KeyrailWarning: Socket closed.*Listen to the client's error event/);
  });

  it("gives one for a listener's error, which does not use up the outage's", async () => {
    const server = await startScriptedServer();
    const { client } = watchedClient({ url: server.url });
    client.removeAllListeners('error').once('ready', () => assert.fail('oops'));
    await client.connect();
    server.cut();
    await until(() => client.stats().reconnects);
    assert.match(warnings.join(), /oops.*Socket closed/);
  });

  it('gives none if connect() rejects with it', async () => {
    const server = await startScriptedServer(() => '-WRONGPASS no\r\n');
    const { client } = watchedClient({ url: server.url, password: 'wrong' });
    await assert.rejects(client.removeAllListeners('error').connect(), { code: 'WRONGPASS' });
    assert.deepEqual(warnings, []);
  });

  it('gives one if the error listener itself throws', async () => {
    const server = await startScriptedServer();
    const { client } = await readyClient({ url: server.url });
    client.on('error', () => assert.fail('oops'));
    server.cut();
    await until(() => client.stats().reconnects);
    assert.match(warnings.join(), /^KeyrailWarning: oops/);
  });
});

describe('the process', () => {
  it('may exit beside clients that are unref()ed, whatever they are doing', async () => {
    const [server, down] = [await startScriptedServer(), await startScriptedServer()];
    down.refuse();
    const { code, stderr } = await runProgram(`
      import { createClient } from 'keyrail';
      const ready = await createClient({ url: '${server.url}', pingInterval: 10 }).connect();
      const retrying = createClient('${down.url}');
      retrying.connect();
      await new Promise((resolve) => retrying.on('error', resolve));
      ready.unref();
      retrying.unref();
      const early = createClient('${server.url}');
      early.unref();
      early.connect();`);
    assert.deepEqual([code, stderr], [0, '']);
  });

  it('stays for a client that is ref()ed again, through an outage too', async () => {
    const server = await startScriptedServer(([name], connection) => {
      if (connection.index === 0 && name === 'GET') connection.destroy();
    });
    const { stdout, stderr } = await runProgram(`
      import { createClient } from 'keyrail';
      const client = await createClient('${server.url}').connect();
      client.unref();
      client.ref();
      console.log(await client.get('key'));
      await client.close();`);
    assert.equal(stdout, 'OK\n');
    assert.match(stderr, /KeyrailWarning/);
  });
});
