import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { replicate } from '../testing/servers';

describeCommand('ROLE', ({ sends, replies, onOwnServer }) => {
  sends([], 'ROLE');
  replies('describes a primary without replicas', {
    call: [],
    volatile: true,
    differs: 'under a Buffer mapping it makes a Buffer of the role, which tells the shapes apart',
    check: ({ role, replicas }) => assert.deepEqual([role, replicas], ['master', []]),
  });
  onOwnServer(
    'describes a primary and its replica',
    { config: ['repl-ping-replica-period 3600'] },
    async (primary, another) => {
      const replica = await another();
      await replicate(replica, primary);
      const { host, port } = primary.server;
      // A write settles the offset, which some servers raise by themselves after a sync.
      await primary.server.call('SET', 'key', 'value');
      await primary.server.call('WAIT', 1, 0);
      const offset = Number((await primary.server.info()).master_repl_offset);
      await until(async () => (await primary.server.info()).slave0.includes(`offset=${offset},`));
      assert.deepEqual(await primary.agreed('role'), {
        role: 'master',
        replicationOffest: offset,
        replicas: [{ host, port: replica.server.port, replicationOffest: offset }],
      });
      assert.deepEqual(await replica.agreed('role'), {
        role: 'slave',
        master: { host, port },
        state: 'connected',
        dataReceived: offset,
      });
    },
  );
  onOwnServer('describes a sentinel', { args: ['--sentinel'] }, async ({ agreed }) => {
    assert.deepEqual(await agreed('role'), { role: 'sentinel', masterNames: [] });
  });
});
