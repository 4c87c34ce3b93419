import assert from 'node:assert/strict';
import { describeCommand } from '@keyrail/test-utils';
import { readFileSync, rmSync } from 'node:fs';

describeCommand('CLUSTER_SAVECONFIG', ({ sends, onOwnServer }) => {
  sends([], 'CLUSTER SAVECONFIG');
  onOwnServer('writes the file anew', { cluster: true }, async ({ agreed, server, id }) => {
    const file = `${server.folder}/nodes.conf`;
    rmSync(file);
    assert.equal(await agreed('clusterSaveConfig'), 'OK');
    assert.ok(readFileSync(file, 'utf8').includes(id));
  });
});
