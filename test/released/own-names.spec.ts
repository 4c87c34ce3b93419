import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { promisify } from 'node:util';
import { cleanUp, sharedServer } from '@keyrail/test-utils';
import { createClient, defineScript } from 'keyrail';
import { createDropIn } from 'keyrail/drop-in';
import { eachKind, EVERY_KIND } from '../state/subjects';

const echo = defineScript({
  SCRIPT: 'return ARGV[1]',
  NUMBER_OF_KEYS: 0,
  transformArguments: (text) => [text],
});

/** What a script could not be called in 0.1.0. No release may add to these. */
const RESERVED = `status isOpen isReady options connect close quit QUIT destroy disconnect duplicate
  ref unref sendCommand withCommandOptions withTypeMapping withAbortSignal asap multi MULTI pipeline
  isPubSubActive drained stats addCommand exec EXEC execTyped execAsPipeline execAsPipelineTyped
  execute totalClients clientsInUse idleClients tasksQueueLength use getMasterNode masters replicas
  slots getSlotMaster getRandomNode nodeClient getNodeClientForKey`.split(/\s+/);

/** Every other member, namespace and command that a client and its batches have today. */
function freeNamesOf(client): string[] {
  const names = new Set<string>();
  for (const owner of [client, client.multi()]) {
    for (let it = owner; (it = Object.getPrototypeOf(it));)
      for (const name of Object.getOwnPropertyNames(it)) names.add(name);
  }
  return [...names].filter((name) => !RESERVED.includes(name) && !(name in EventEmitter.prototype));
}

describe("A user's own name", () => {
  eachKind([...EVERY_KIND, 'v4 client'], [2], (subject) => {
    const scriptsNamed = (names) => Object.fromEntries(names.map((name) => [name, echo]));

    it('wins as a script over every member but the reserved ones', async () => {
      const names = freeNamesOf(subject.create());
      assert.ok(names.includes('createPool') && names.includes('json'));
      const client = await subject.connect({ scripts: scriptsNamed(names) });
      const batch = client.multi();
      for (const name of names) batch[name](name);
      assert.deepEqual(await batch.exec(), names);
      for (const it of [client, client.withCommandOptions({ timeout: 5000 })])
        assert.deepEqual(await Promise.all(names.map((name) => it[name](name))), names);
      await client.close();
    });

    it('wins as a module, and leaves the reserved members working', async () => {
      const read = { transformArguments: () => ['GET', 'a'] };
      const names = freeNamesOf(subject.create());
      const client = await subject.connect({
        modules: Object.fromEntries(names.map((name) => [name, { read }])),
      });
      assert.equal(await client.clientSideCache.read(), 'A');
      const lend = { pool: 'execute', 'Sentinel client': 'use' }[subject.kind];
      if (lend) assert.equal(await client[lend]((lease) => lease.executeIsolated.read()), 'A');
      await client.close();
      assert.equal(await (await client.connect()).json.read(), 'A');
      assert.deepEqual(subject.errors, []);
    });

    it('leaves legacy() the members that it needs', async () => {
      const client = await subject.connect({ scripts: scriptsNamed(['subscribe', 'monitor']) });
      const view = client.legacy({ string_numbers: true });
      await promisify(view.subscribe).call(view, 'news');
      assert.deepEqual(await subject.server.call('PUBSUB', 'NUMSUB', 'news'), ['news', 1]);
    });

    it('can be assigned, is seen by views, and changes nothing else', async () => {
      const client = subject.create();
      const view = client.withCommandOptions({ timeout: 5000 });
      const names = freeNamesOf(client);
      for (const name of names) client[name] = { name };
      for (const name of names) assert.deepEqual([client[name], view[name]], [{ name }, { name }]);
      assert.equal(await (await client.connect()).sendCommand(['GET', 'a']), 'A');
      await client.close();
      assert.equal(typeof subject.create().json.get, 'function');
    });
  });

  for (const version of ['1.6.0', '5.9.0', '6.4.0']) {
    it(`wins in the drop-in for @redis/client ${version}`, async () => {
      const dropIn: any = createDropIn(version, {}, { isActive: () => false } as never);
      const { url } = await sharedServer();
      const names = freeNamesOf(dropIn.createClient({ url })).filter((name) => name !== 'reset');
      const scripts = Object.fromEntries(names.map((name) => [name, echo]));
      const client = dropIn.createClient({ url, scripts });
      cleanUp(() => client.destroy());
      await client.connect();
      await client.reset();
      assert.deepEqual(await Promise.all(names.map((name) => client[name](name))), names);
    });
  }

  it('is refused if it is reserved', () => {
    const options = { port: 1, scripts: { stats: echo } };
    assert.throws(() => createClient(options), /stats has the name of one of the client's own/);
  });
});
