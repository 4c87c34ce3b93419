import { cleanUp, readyClient, sharedServer, startCluster, until } from '@keyrail/test-utils';
import * as keyrail from 'keyrail';
import * as parts from 'keyrail/drop-in';
import assert from 'node:assert/strict';

async function open(client) {
  cleanUp(() => client.destroy());
  return client.connect();
}

describe("node-redis's members", () => {
  let server;
  before(async () => (server = await sharedServer()));

  it('count how often a client has become ready, and go on pinging after that', async () => {
    const { client } = await readyClient({ url: server.url, pingInterval: 2 });
    await server.call('CLIENT', 'KILL', 'ID', await client.clientId());
    await until(() => client.socketEpoch === 2);
    assert.equal(await new Promise((resolve) => client.once('ping-interval', resolve)), 'PONG');
    const closing = client.close();
    assert.equal(client.isClosing, true);
    await closing;
  });

  it("name every connection by its tag, a pool's too", async () => {
    const client = new keyrail.RedisClient({ url: server.url, clientInfoTag: 'app' });
    const pool = await open(client.createPool());
    assert.equal((await pool.clientInfo()).libName, 'keyrail(app)');
  });

  it('show the options that were given, and no cache for emitInvalidate', () => {
    const client = keyrail.createClient({
      url: server.url,
      RESP: 3,
      emitInvalidate: true,
    } as object);
    const { emitInvalidate, clientSideCache } = client.options as any;
    assert.deepEqual([emitInvalidate, clientSideCache], [true, undefined]);
    assert.equal(client.clientSideCache, undefined);
  });

  it('warn of the options that can have no effect', async () => {
    const warnings: string[] = [];
    const note = ({ message }: Error) => warnings.push(message);
    process.on('warning', note);
    cleanUp(() => process.off('warning', note));
    keyrail.createClient({
      url: server.url,
      emitInvalidate: true,
      maintNotifications: 'auto',
    } as object);
    await until(() => warnings.length >= 2);
    assert.match(warnings.join(), /maintNotifications has no effect.*without RESP: 3/);
  });

  it("give a cluster's shards, and a slot's nodes in turn", async () => {
    const { options } = await startCluster({ primaries: 1, replicas: 1 });
    const cluster = await open(keyrail.createCluster(options));
    const [{ master, replicas }, ...others] = cluster.shards;
    const turns = [0, 1].map(() => cluster.asap().getSlotRandomNode(0));
    assert.deepEqual([turns, others], [[master, ...replicas], []]);
  });

  it('have error classes that a program can extend and make', () => {
    class Own extends parts.SimpleError {}
    assert.equal(new keyrail.ErrorReply('ERR no') instanceof Own, false);
    assert.equal(new parts.BlobError('ERR no') instanceof parts.SimpleError, false);
    for (const Class of [parts.SocketTimeoutError, parts.CommandTimeoutDuringMaintenanceError]) {
      assert.ok(new Class(5) instanceof keyrail.TimeoutError);
      assert.match(new Class(5).message, /5 ms/);
    }
  });
});
