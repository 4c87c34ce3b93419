import assert from 'node:assert/strict';
import {
  eachFlavor,
  NEWEST_FLAVORS,
  readyClient,
  startSentinels,
  startServer,
  until,
} from '@keyrail/test-utils';
import { connect, onClusters, WITH_OLDEST } from './support';

const STREAM = '{b}stream';
const FROM_NOW = { key: STREAM, id: '$' };

const FORMS = {
  alone: (client) => client.xRead(FROM_NOW, { BLOCK: 0 }),
  'among other streams': (client) =>
    client.xRead([{ key: '{b}other', id: '0' }, FROM_NOW], { BLOCK: 0 }),
  'in a pipeline': (client) => client.pipeline().xRead(FROM_NOW, { BLOCK: 0 }).exec(),
  'in a lease': (client) => client.executeIsolated((lease) => lease.xRead(FROM_NOW, { BLOCK: 0 })),
  'as a raw command': (client) =>
    client.sendCommand(['XREAD', 'BLOCK', '0', 'STREAMS', STREAM, '$']),
};

const isBlocked = async (server) => (await server.info('clients')).blocked_clients !== '0';

/**
 * Blocks a read on `server`. `upset` ends that, adds the entry 'awaited' before the read can be sent
 * again, and resolves to the server that has the stream by then.
 */
async function assertEntryOrError(server, read, upset) {
  await server.call('XADD', STREAM, '*', 'entry', 'earlier');
  let outcome;
  read().then(
    (reply) => (outcome = JSON.stringify(reply)),
    (error) => (outcome = error),
  );
  await until(() => isBlocked(server));
  const owner = await upset();
  await until(() => outcome ?? isBlocked(owner));
  await owner.call('XADD', STREAM, '*', 'entry', 'later');
  await until(() => outcome);
  if (outcome instanceof Error) return;
  assert.match(outcome, /awaited/);
  assert.doesNotMatch(outcome, /earlier/);
}

async function cutAndAdd(server) {
  await server.call('MULTI');
  await server.call('CLIENT', 'KILL', 'TYPE', 'normal');
  await server.call('XADD', STREAM, '*', 'entry', 'awaited');
  await server.call('EXEC');
  return server;
}

describe('A blocked xRead from $ gives the next entry or an error', () => {
  function survivesMigration(stage, form) {
    it(`when its slot migrates, ${form}`, async () => {
      const [source, { primary: target }] = stage.shards;
      const client = await connect(stage.servers);
      await assertEntryOrError(
        source.primary,
        () => FORMS[form](client),
        async () => {
          const migration = await stage.servers.beginMigration(source.slot, target);
          await migration.moveKeys(STREAM);
          await target.call('ASKING');
          await target.call('XADD', STREAM, '*', 'entry', 'awaited');
          await migration.finish();
          return target;
        },
      );
    });
  }

  describe('in a cluster', () => {
    onClusters(WITH_OLDEST, (stage, flavor) => {
      for (const form of flavor === 'redis-6.2' ? ['alone'] : Object.keys(FORMS))
        survivesMigration(stage, form);

      it('when its connection is lost', async () => {
        const [{ primary }] = stage.shards;
        const client = await connect(stage.servers);
        await assertEntryOrError(
          primary,
          () => FORMS.alone(client),
          () => cutAndAdd(primary),
        );
      });
    });
  });

  describe('when its connection is lost', () => {
    eachFlavor(NEWEST_FLAVORS, (flavor) => {
      it('under Sentinel', async () => {
        const servers = await startSentinels({
          flavor,
          replicas: 0,
          sentinels: 1,
          downAfter: 10_000,
        });
        const [primary] = servers.nodes;
        const client = await connect(servers);
        await assertEntryOrError(
          primary,
          () => FORMS.alone(client),
          () => cutAndAdd(primary),
        );
      });

      it('on a single server', async () => {
        const server = await startServer({ flavor });
        const { client } = await readyClient({ url: server.url });
        await assertEntryOrError(
          server,
          () => FORMS.alone(client),
          () => cutAndAdd(server),
        );
      });
    });
  });
});

describe('A blocked command in a cluster', () => {
  onClusters(NEWEST_FLAVORS, (stage) => {
    it('ends with the error of CLIENT UNBLOCK, and is not sent again', async () => {
      const client = await connect(stage.servers);
      const [{ key, primary }] = stage.shards;
      const ended = assert.rejects(client.blPop(key, 3), { code: 'UNBLOCKED' });
      await until(() => isBlocked(primary));
      const { id } = (await primary.clients()).find(({ flags }) => flags.includes('b'))!;
      await primary.call('CLIENT', 'UNBLOCK', id, 'ERROR');
      await ended;
    });
  });
});
