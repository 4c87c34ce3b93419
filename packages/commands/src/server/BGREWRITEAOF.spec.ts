import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';

describeCommand('BGREWRITEAOF', ({ sends, onOwnServer }) => {
  sends([], 'BGREWRITEAOF');
  onOwnServer('starts a rewrite', {}, async ({ client, server }) => {
    assert.match(await client.bgRewriteAof(), /rewriting started/);
    await until(() => server.log.includes('append only file rewriting started'));
  });
});
