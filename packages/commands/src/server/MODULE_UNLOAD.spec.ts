import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('MODULE_UNLOAD', ({ sends, onOwnServer }) => {
  sends(['mine'], 'MODULE UNLOAD mine');
  onOwnServer(
    'fails for a module that is not loaded',
    { since: '7.0', config: ['enable-module-command yes'] },
    async ({ client }) => {
      await assert.rejects(client.moduleUnload('mine'), /no such module/);
    },
  );
});
