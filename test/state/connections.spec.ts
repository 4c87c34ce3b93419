import assert from 'node:assert/strict';
import { cleanUp, until } from '@keyrail/test-utils';
import { createNodeRedisClient, Queue, Worker } from 'bullmq';
import { blockedClients } from './conditions';
import { eachKind } from './subjects';

describe("A client's connections", () => {
  eachKind(['client'], [2, 3], (subject) => {
    it('are one while it only subscribes, and two once it also sends commands', async () => {
      const client = await subject.connect();
      await client.subscribe('news', () => {});
      await client.pSubscribe('news:*', () => {});
      assert.equal(subject.proxy.totalConnections, 1);
      await client.get('a');
      assert.equal(subject.proxy.totalConnections, 2);
    });

    it('count as one BullMQ worker', async () => {
      const connection = createNodeRedisClient(subject.create());
      const worker = new Worker('work', async () => {}, { connection });
      const queue = new Queue('work', { connection });
      cleanUp(() => Promise.all([worker.close(), queue.close()]));
      await until(() => subject.timesSent('BZPOPMIN') && blockedClients(subject.server));
      assert.equal(await queue.getWorkersCount(), 1);
    });

    it('count as one BullMQ worker when it is handed the client itself', async () => {
      const connection = subject.create({ isolationPoolOptions: { min: 2 } });
      const worker = new Worker('work', async () => {}, { connection });
      const queue = new Queue('work', { connection });
      cleanUp(() => Promise.all([worker.close(), queue.close()]));
      await until(() => subject.timesSent('BZPOPMIN') && blockedClients(subject.server));
      assert.equal(await queue.getWorkersCount(), 1);
    });

    it('keep the name from clientSetName() after a reconnect', async () => {
      const client = await subject.connect();
      await client.clientSetName('worker');
      await subject.reconnect(client);
      assert.equal(await client.clientGetName(), 'worker');
    });
  });
});
