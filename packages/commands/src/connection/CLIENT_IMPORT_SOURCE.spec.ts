import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CLIENT_IMPORT_SOURCE', ({ sends, replies, onOwnServer }) => {
  sends([true], 'CLIENT IMPORT-SOURCE ON');
  sends([false], 'CLIENT IMPORT-SOURCE OFF');
  replies('fails outside import mode', { only: 'valkey', call: [true], error: /import mode/ });
  onOwnServer('marks the connection', { config: ['import-mode yes'] }, async ({ client }) => {
    assert.equal(await client.clientImportSource(true), 'OK');
    assert.match((await client.clientInfo()).flags, /I/);
  });
});
