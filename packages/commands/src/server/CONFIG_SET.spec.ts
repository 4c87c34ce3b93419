import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';

describeCommand('CONFIG_SET', ({ sends, refuses, replies, onOwnServer }) => {
  sends(['hz', 0], 'CONFIG SET hz 0');
  sends(['save', ''], ['CONFIG', 'SET', 'save', '']);
  sends([{ a: '1', b: 2 }], 'CONFIG SET a 1 b 2');
  sends([new Map([['a', 1]])], 'CONFIG SET a 1');
  refuses(['hz'], /\(parameter, value\)/);
  replies('fails for an unknown setting', {
    call: ['nonsense', '1'],
    error: /Unknown option|Unsupported CONFIG/,
  });
  onOwnServer('changes several settings', { since: '7.0' }, async ({ agreed, client }) => {
    const settings = { hz: '42', timeout: '600' };
    assert.equal(await agreed('configSet', settings), 'OK');
    assert.deepEqual(await client.configGet(['hz', 'timeout']), settings);
  });

  onOwnServer('changes one setting', {}, async ({ agreed, server }) => {
    assert.equal(await agreed('configSet', 'hz', '42'), 'OK');
    assert.deepEqual(await server.call('CONFIG', 'GET', 'hz'), ['hz', '42']);
  });
});
