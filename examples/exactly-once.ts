// Counts under load while the primary is killed. No call fails, and no count is skipped or doubled.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { createSentinel } from 'keyrail';
import { run, startSentinels } from './support';

run(async () => {
  const servers = await startSentinels();
  const { name, sentinelRootNodes } = servers.options;

  const client = createSentinel({ name, sentinelRootNodes, commandOptions: { exactlyOnce: true } });
  client.on('error', () => {});
  await client.connect();

  let isOver = false;
  async function count(key: string): Promise<number> {
    let calls = 0;
    while (!isOver) assert.equal(await client.incr(key), ++calls);
    return calls;
  }
  const keys = Array.from({ length: 32 }, (_, index) => `counter:${index}`);
  const counting = Promise.all(keys.map(count));

  await sleep(300);
  console.log('Killing the primary at', client.getMasterNode());
  await servers.nodes[0].kill();
  // A read waits for the new primary too.
  await client.get('anything');
  console.log('The primary is at', client.getMasterNode());
  await sleep(300);
  isOver = true;

  const calls = await counting;
  assert.deepEqual((await client.mGet(keys)).map(Number), calls);
  const total = calls.reduce((sum, it) => sum + it);
  console.log(`${total} calls on ${keys.length} counters: none failed, and every count is exact`);
  await client.close();
});
