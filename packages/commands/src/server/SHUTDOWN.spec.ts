import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { addSlots } from '../testing/servers';

describeCommand('SHUTDOWN', ({ sends, refuses, onOwnServer }) => {
  sends([], 'SHUTDOWN');
  sends(['NOSAVE'], 'SHUTDOWN NOSAVE');
  sends([{ mode: 'SAVE', NOW: true, FORCE: true }], 'SHUTDOWN SAVE NOW FORCE');
  sends([{ ABORT: true }], 'SHUTDOWN ABORT');
  sends([{ SAFE: true, FAILOVER: true }], 'SHUTDOWN SAFE FAILOVER');
  refuses([{ NOSAVE: true }], /unknown option NOSAVE/);
  onOwnServer(
    'stops the server, which leaves the call unanswered',
    {},
    async ({ client, server }) => {
      await assert.rejects(client.shutdown('NOSAVE'), { mayHaveRun: true });
      await until(() => !server.running);
    },
  );

  onOwnServer('has nothing to abort at first', { since: '7.0' }, ({ client }) =>
    assert.rejects(client.shutdown({ ABORT: true }), /No shutdown in progress/),
  );
  onOwnServer(
    'refuses under SAFE on a primary that serves slots',
    { only: 'valkey', since: '9.0', cluster: true },
    async (node) => {
      await addSlots(node);
      await assert.rejects(node.client.shutdown({ SAFE: true }), /Errors trying to SHUTDOWN/);
      assert.equal(await node.client.ping(), 'PONG');
    },
  );
});
