import assert from 'node:assert/strict';
import { keyOfNotification, mayMatchKeyspace } from './keyspace-channels';

describe('keyspace channels', () => {
  it('are told from the channels that a pattern cannot match', () => {
    const may = ['*', '*:expired', '_*', '??key*', '[_a]_sub*', '\\__keyevent@0__:set', '__key*'];
    const cannot = ['', '?', 'news.*', '_a*', '__keyring*', '\\*', '?.news', '__keyspace@'];
    assert.deepEqual([...may, ...cannot].filter(mayMatchKeyspace), may);
  });

  it('name no key in a form that no server sends', () => {
    for (const channel of ['news', '__keyspace@home__:key', '__keyspaces@0__:key'])
      assert.equal(keyOfNotification(Buffer.from(channel), Buffer.from('set')), undefined);
  });
});
