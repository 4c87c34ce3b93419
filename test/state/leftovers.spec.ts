import assert from 'node:assert/strict';
import { createHook } from 'node:async_hooks';
import { cleanUp, until } from '@keyrail/test-utils';
import { blockedClients } from './conditions';
import { PATIENCE } from './outcomes';
import { eachKind, EVERY_KIND } from './subjects';

/** Runs the action. Resolves to the timers that Keyrail has set since and that are not over. */
async function timersOf(action: () => Promise<unknown>): Promise<Map<number, string>> {
  const timers = new Map<number, string>();
  const hook = createHook({
    init(id, type) {
      const stack = type === 'Timeout' ? new Error().stack! : '';
      if (/packages.(client|cluster).src/.test(stack)) timers.set(id, stack);
    },
    destroy: (id) => timers.delete(id),
  }).enable();
  cleanUp(() => void hook.disable());
  await action();
  return timers;
}

describe('A client that has closed', () => {
  eachKind(EVERY_KIND, [3], (subject) => {
    it('leaves no timer, nor do its tasks', async () => {
      const timers = await timersOf(async () => {
        const client = await subject.connect({
          direct: true,
          commandOptions: { timeout: 600_000 },
        });
        await client.set('key', 'value');
        await client.withCommandOptions({ exactlyOnce: true }).incr('count');
        await client.blPop('none', 0.01);
        await client.subscribe('news', () => {});
        for (let task = 0; task < 3; task++) await client.executeIsolated((own) => own.get('a'));
        await client.close();
      });
      // The hook hears of a timer's end a turn later.
      for (const _ of [1, 2]) await new Promise(setImmediate);
      assert.deepEqual([...timers.values()], []);
    });
  });
});

describe("A pool's idle connections above its minimum", () => {
  eachKind(['pool'], [3], (subject) => {
    it('are closed beside one that is in use, the shared one too', async () => {
      const pool = await subject.connect({ pool: { minimum: 1, cleanupDelay: 20 } });
      pool.blPop('list', 0).catch(() => {});
      await until(() => blockedClients(subject.server));
      await pool.get('a');
      assert.equal(pool.totalClients, 2);
      await until(() => pool.totalClients === 1, PATIENCE);
      assert.equal(await pool.get('a'), 'A');
    });
  });
});

describe('Many listeners on one channel', () => {
  eachKind(['client'], [3], (subject) => {
    it('come, hear and go one by one', async () => {
      const client = await subject.connect({ direct: true });
      let heard = 0;
      const listeners = Array.from({ length: 50_000 }, () => () => heard++);
      for (const listener of listeners) await client.subscribe('news', listener);
      await client.publish('news', 'hello');
      await until(() => heard === listeners.length);
      for (const listener of listeners) await client.unsubscribe('news', listener);
      assert.equal(await client.publish('news', 'hello'), 0);
    });
  });
});
