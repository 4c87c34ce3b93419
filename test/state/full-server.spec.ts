import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanUp, until } from '@keyrail/test-utils';
import { blockedClients } from './conditions';
import { promptly } from './outcomes';
import { eachKind, EVERY_KIND } from './subjects';

const USES = {
  'a blocking command': async (client) => (await client.blPop('none', 0.01)) ?? 'A',
  'an isolated command': (client) => client.withCommandOptions({ isolated: true }).get('a'),
  'a task': (client) => client.executeIsolated((own) => own.get('a')),
  'a plain command': (client) => client.get('a'),
};

describe('A server at its maxclients', () => {
  eachKind(EVERY_KIND, [3], (subject) => {
    /** The client has one pooled connection, which is blocked, and the server takes no other. */
    async function fill() {
      const { server } = subject;
      // A borrower must not depend on its own link's next attempt.
      const client = await subject.connect({ socket: { reconnectStrategy: 60_000 } });
      await until(async () => (await blockedClients(server)) === 0);
      const popped = client.blPop('list', 0);
      await until(() => blockedClients(server));
      const [, before] = await server.call<string[]>('CONFIG', 'GET', 'maxclients');
      cleanUp(() => server.call('CONFIG', 'SET', 'maxclients', before));
      await server.call('CONFIG', 'SET', 'maxclients', 1);
      return { client, unblock: () => Promise.all([server.call('RPUSH', 'list', '1'), popped]) };
    }
    const refusals = async () => (await subject.server.info('stats')).rejected_connections;

    for (const [name, use] of Object.entries(USES)) {
      if (name === 'a plain command' && subject.kind !== 'pool') continue;
      it(`lets ${name} take the connection that comes free`, async () => {
        const { client, unblock } = await fill();
        const before = await refusals();
        const used = use(client);
        await until(async () => (await refusals()) !== before);
        await unblock();
        assert.equal(await promptly(used), 'A');
      });
    }

    it('serves many at once over the one connection that there is', async () => {
      const { client, unblock } = await fill();
      await unblock();
      const uses = [1, 2, 3].flatMap(() => Object.values(USES).map((use) => use(client)));
      assert.deepEqual(new Set(await promptly(Promise.all(uses))), new Set(['A']));
    });
  });
});

describe("A pool's connection that has gone silent", () => {
  eachKind(['pool'], [3], (subject) => {
    it('hands the commands that it has not written to another', async () => {
      const pool = await subject.connect({ direct: true });
      await subject.server.call('CLIENT', 'PAUSE', 60_000, 'WRITE');
      cleanUp(() => subject.server.call('CLIENT', 'UNPAUSE'));
      const held = pool.incr('count');
      await until(() => blockedClients(subject.server));
      // Longer than a reply may take before the link stops writing.
      await sleep(100);
      assert.deepEqual(await promptly(pool.pipeline().get('a').get('b').exec()), ['A', 'B']);
      await subject.server.call('CLIENT', 'UNPAUSE');
      assert.equal(await held, 1);
    });
  });
});
