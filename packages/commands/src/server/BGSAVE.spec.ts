import assert from 'node:assert/strict';
import { describeCommand, until } from '@keyrail/test-utils';
import { existsSync } from 'node:fs';

describeCommand('BGSAVE', ({ sends, onOwnServer }) => {
  sends([], 'BGSAVE');
  sends([{ SCHEDULE: true }], 'BGSAVE SCHEDULE');
  sends([{ CANCEL: true }], 'BGSAVE CANCEL');
  onOwnServer('fails to cancel when nothing is being saved', { only: 'valkey' }, ({ client }) =>
    assert.rejects(client.bgSave({ CANCEL: true }), /not in progress/),
  );
  onOwnServer('saves a snapshot', {}, async ({ client, server }) => {
    assert.equal(await client.bgSave(), 'Background saving started');
    await until(() => existsSync(`${server.folder}/dump.rdb`));
  });
});
