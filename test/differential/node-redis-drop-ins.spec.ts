import { cleanUp, sharedServer, startCluster, startScriptedServer } from '@keyrail/test-utils';
import { startSentinels, until } from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { dirname, join } from 'node:path';
import { originalPath, useSources } from '../drop-ins/node-redis-app';
import { sourcePath } from '../drop-ins/node-redis-sources';

async function open(client) {
  client.on('error', () => {});
  cleanUp(() => client.isOpen && (client.destroy ? client.destroy() : client.disconnect()));
  await client.connect();
  return client;
}

function listen(name: string) {
  const seen: any[] = [];
  const note = (message) => void seen.push(message);
  subscribe(name, note);
  cleanUp(() => unsubscribe(name, note));
  return seen;
}

describe("node-redis's drop-ins on the sources", () => {
  useSources();
  require('../drop-ins/node-redis.spec');

  let server, cluster;
  before(async () => ([server, cluster] = await Promise.all([sharedServer(), startCluster()])));

  const connectDropIn = (options = {}) =>
    open(require(sourcePath(6)).createClient({ url: server.url, ...options }));

  function itMatches(title: string, majors: number[], task: (tools: any) => Promise<unknown>) {
    for (const major of majors) {
      it(`${title}, as node-redis ${major}`, async () => {
        const run = async (path: string) => {
          await Promise.all([server.call('FLUSHALL'), cluster.flushAll()]);
          const redis = require(path);
          const connect = (more?: object) => open(redis.createClient({ url: server.url, ...more }));
          return task({ redis, connect, major });
        };
        const expected = await run(originalPath(major));
        assert.deepEqual(await run(sourcePath(major)), expected);
      });
    }
  }

  itMatches("scans a whole cluster by a raw SCAN's cursor", [6], async ({ redis }) => {
    const client = await open(redis.createCluster(cluster.options));
    await Promise.all(['a', 'b', 'c'].map((key) => client.set(key, '1')));
    const keys: string[] = [];
    let cursor = '0';
    do {
      const page = await client.sendCommand(undefined, true, ['SCAN', cursor]);
      cursor = page[0];
      keys.push(...page[1]);
    } while (Number(cursor));
    return keys.sort();
  });

  itMatches("leaves blank options out of a module's commands", [4, 6], async ({ connect }) => {
    const scripted = await startScriptedServer(([name]) =>
      name === 'FT.SEARCH' ? '-ERR no index\r\n' : undefined,
    );
    const client = await connect({ url: scripted.url, RESP: 2 });
    await client.bf.reserve('filter', 0.1, 10, { EXPANSION: 0, NONSCALING: false });
    await client.ts.create('series', { LABELS: { empty: '' } });
    await client.ft.search('index', '*', { LIMIT: false, VERBATIM: false }).catch(String);
    return scripted.commands.filter(([name]) => name.includes('.'));
  });

  itMatches('gives reports and streams', [5, 6], async ({ connect }) => {
    const replies: unknown[] = [];
    for (const RESP of [2, 3]) {
      const client = await connect({ RESP, unstableResp3: true });
      await client.zAdd('scores', { value: 'a', score: Infinity });
      await client.set('a', '1', { EX: 100 });
      const { modules, proto } = await client.hello();
      replies.push(
        [modules, proto, (await client.memoryStats())['keys.count']],
        await client.zRankWithScore('scores', 'a'),
        await client.zRankWithScore('scores', 'none'),
        await client.zAdd('scores', { value: 'b', score: 2 }, { INCR: true }),
        [await client.getEx('a', {}), await client.ttl('a')],
      );
    }
    return replies;
  });

  itMatches('parses a URL', [6], async ({ redis }) => {
    const { parseURL, parseOptions } = redis.RedisClient;
    const { credentialsProvider, ...parsed } = parseURL('rediss://ann:secret@localhost:1/2');
    const merged = parseOptions({ url: 'redis://localhost:1', socket: { noDelay: false } });
    assert.throws(() => parseOptions({ url: 'redis://localhost:1', socket: { tls: true } }));
    return [parsed, await credentialsProvider.credentials(), merged, parseOptions({ name: 'a' })];
  });

  itMatches('ends a MONITOR on reset', [5, 6], async ({ redis, connect }) => {
    const client = await connect();
    const lines: unknown[] = [];
    const mapping = { [redis.RESP_TYPES.SIMPLE_STRING]: Buffer };
    await client.withTypeMapping(mapping).monitor((line) => lines.push(line));
    await server.call('ECHO', 'seen');
    await until(() => lines.length > 0);
    await client.reset();
    await until(async () => !(await server.clients()).some(({ flags }) => flags.includes('O')));
    return Buffer.isBuffer(lines[0]);
  });

  itMatches('aborts a command only until it is sent', [5, 6], async ({ connect }) => {
    const client = await connect();
    const [early, late] = [new AbortController(), new AbortController()];
    const blocked = client.withAbortSignal(late.signal).blPop('list', 0);
    await until(async () => (await server.info('clients')).blocked_clients > 0);
    late.abort();
    await server.call('RPUSH', 'list', 'a');
    const popped = await blocked;
    const aborted = client.withAbortSignal(early.signal).set('a', '1');
    early.abort();
    return [popped, await aborted.catch(({ message }) => message), await client.get('a')];
  });

  itMatches('lets a patch of sendCommand send a command twice', [5, 6], async ({ connect }) => {
    const client = await connect();
    const owner = client._self ?? client;
    const send = owner.sendCommand.bind(owner);
    owner.sendCommand = (...params) => send(...params).then(() => send(...params));
    return client.incr('count');
  });

  itMatches('leaves the user of a login on reset', [6], async ({ connect }) => {
    await server.call('ACL', 'SETUSER', 'resetter', 'on', '>secret', '+@all');
    const client = await connect();
    cleanUp(() => server.call('ACL', 'DELUSER', 'resetter'));
    await client.auth({ username: 'resetter', password: 'secret' });
    await client.sendCommand(['MULTI']);
    await client.reset();
    return client.aclWhoAmI();
  });

  itMatches("runs a pool, and a module's reply by protocol", [5, 6], async ({ redis }) => {
    const parseCommand = (parser) => parser.push('INCRBY', 'count', '9007199254740993');
    const transformReply = { 2: (count) => ['two', count], 3: (count) => ['three', count] };
    const modules = { own: { add: { parseCommand, transformReply } } };
    const pool = await open(redis.createClientPool({ url: server.url, modules }));
    return pool.own.add();
  });

  itMatches('refuses to connect a cluster twice', [4, 6], async ({ redis }) => {
    const client = await open(redis.createCluster(cluster.options));
    return client.connect().catch(({ message }) => message);
  });

  itMatches("gives a place's coordinates on RESP3", [5], async ({ connect }) => {
    const client = await connect({ RESP: 3 });
    await client.geoAdd('geo', { member: 'a', longitude: 1, latitude: 2 });
    const extras = ['WITHDIST', 'WITHCOORD'];
    const [place] = await client.geoSearchWith('geo', 'a', { radius: 1, unit: 'm' }, extras);
    return [place.distance, place.coordinates.latitude.toFixed(9)];
  });

  it("traces a cluster's command with the node of its key", async () => {
    const client = await open(require(sourcePath(6)).createCluster(cluster.options));
    const traces = listen('tracing:node-redis:command:start');
    await Promise.all([
      client.get(Buffer.from('a')),
      client.sendCommand(undefined, true, ['TIME']),
    ]);
    const ports = [(await cluster.primaryOf('a')).port, client.masters[0].port];
    assert.deepEqual(
      traces.map(({ serverPort }) => serverPort),
      ports,
    );
  });

  it('refuses a URL in place of options, which the original ignores, and a promise', () => {
    const { createClient } = require(sourcePath(6));
    assert.throws(() => createClient(server.url), /socket\.port/);
    assert.throws(() => createClient(Promise.resolve({ url: server.url })), /promise/i);
  });

  it('gives up on a command that is sent, under rejectInFlight', async () => {
    const client = await connectDropIn();
    const view = client.withCommandOptions({ timeout: 10, rejectInFlight: true });
    assert.equal(view.commandOptions.timeout, 10);
    await assert.rejects(view.blPop('nothing', 0), require(sourcePath(6)).TimeoutError);
  });

  it('publishes evictions, and errors once', async () => {
    const [evictions, errors] = ['cache:eviction', 'error'].map((it) => listen(`node-redis:${it}`));
    const client = await connectDropIn({ clientSideCache: { maxEntries: 1 } });
    await Promise.all([client.get('a'), client.get('b')]);
    assert.deepEqual(
      evictions.map(({ reason, count }) => [reason, count]),
      [['full', 1]],
    );
    await server.call('CLIENT', 'KILL', 'ID', await client.clientId());
    await until(() => client.socketEpoch === 2);
    assert.equal(errors.filter(({ internal }) => internal).length, 1);
  });

  it('publishes no password that is run together with its command', async () => {
    const client = await connectDropIn();
    const traces = listen('tracing:node-redis:command:start');
    await assert.rejects(client.sendCommand(['AUTH secret']));
    const { command, args } = traces[0];
    assert.doesNotMatch(JSON.stringify([command, args]), /secret/i);
  });

  it("shows a patched batch's named commands, and not those that cannot be sent", async () => {
    const client = await connectDropIn();
    const { prototype } = require(join(dirname(sourcePath(6)), 'lib/client/multi-command')).default;
    const { addCommand } = prototype;
    const shown: unknown[] = [];
    cleanUp(() => (prototype.addCommand = addCommand));
    prototype.addCommand = function (...params) {
      shown.push(params[0]);
      return addCommand.apply(this, params);
    };
    assert.deepEqual(await client.multi().echo('a').addCommand(['PING']).exec(true), ['a', 'PONG']);
    await assert.rejects(client.multi().get({}).exec(), TypeError);
    assert.deepEqual(shown, [['ECHO', 'a'], ['PING']]);
  });

  it("interrupts a Sentinel client's scanIterator at a failover", async () => {
    const sentinels = await startSentinels({ sentinels: 1 });
    const redis = require(sourcePath(6));
    const client = await open(redis.createSentinel(sentinels.options));
    await client.mSet(Array.from({ length: 100 }, (_, index) => [`key${index}`, '1']));
    const pages = client.scanIterator({ COUNT: 1 });
    await pages.next();
    const { port } = await sentinels.failover();
    await until(() => client.getMasterNode().port === port);
    await assert.rejects(pages.next(), redis.ScanIteratorInterruptedError);
  });

  it('has no more prototypes than the patch points need', async () => {
    let depth = 0;
    for (let it = await connectDropIn(); (it = Object.getPrototypeOf(it));) depth++;
    assert.equal(depth, 7);
  });
});
