import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('COMMANDLOG_GET', ({ sends, onOwnServer }) => {
  sends([-1, 'slow'], 'COMMANDLOG GET -1 slow');
  for (const type of ['large-request', 'large-reply']) {
    sends([1, type], `COMMANDLOG GET 1 ${type}`);
  }
  onOwnServer(
    'names the parts of each entry',
    { config: ['commandlog-request-larger-than 100'] },
    async ({ client, agreed }) => {
      const message = 'x'.repeat(100);
      await client.echo(message);
      const [entry] = await agreed('commandLogGet', 1, 'large-request');
      assert.deepEqual([entry.id, entry.args], [0, ['ECHO', message]]);
      assert.ok(entry.value > 100);
    },
  );
});
