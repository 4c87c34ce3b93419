import assert from 'node:assert/strict';
import {
  eachFlavor,
  PROTOCOLS,
  readyClient,
  startProxy,
  startServer,
  unanswered,
} from '@keyrail/test-utils';
import { defineScript } from 'keyrail';
import { eachKind, EVERY_KIND } from '../state/subjects';

const LOST = 'SOCKET_CLOSED_UNEXPECTEDLY';
const isScript = ([name]) => /^EVAL/.test(name);

const STYLES = {
  parseCommand: { parseCommand: (parser, key) => parser.pushKey(key) },
  transformArguments: { transformArguments: (key) => [key] },
};

/** `count` is marked as a read although it writes. */
function scriptsIn(style) {
  const script = (name) =>
    defineScript({
      SCRIPT: `return redis.call('${name}', KEYS[1])`,
      NUMBER_OF_KEYS: 1,
      IS_READ_ONLY: true,
      ...style,
    });
  return { read: script('GET'), count: script('INCR') };
}

describe('A script with IS_READ_ONLY', () => {
  eachKind(EVERY_KIND, PROTOCOLS, (subject) => {
    const scripts = scriptsIn(STYLES.parseCommand);

    it('and parseCommand needs no more than the right to EVALSHA_RO and EVAL_RO', async () => {
      const rules = ['on', '>secret', '~*', '+@all', '-eval', '-evalsha'];
      await subject.server.call('ACL', 'SETUSER', 'reader', ...rules);
      await subject.server.call('SCRIPT', 'FLUSH');
      const client = await subject.connect({ scripts, username: 'reader', password: 'secret' });
      assert.equal(await client.read('a'), 'A');
      assert.equal(await client.read('a'), 'A');
      assert.deepEqual(await client.multi().read('a').read('a').exec(), ['A', 'A']);
      assert.deepEqual(await client.pipeline().read('a').read('a').exec(), ['A', 'A']);
    });

    it('and parseCommand is not let write', async () => {
      const client = await subject.connect({ scripts });
      await assert.rejects(client.count('n'), /not allowed from read-only scripts/);
      assert.equal(await subject.server.call('GET', 'n'), null);
    });

    it('and parseCommand is sent again after a lost reply', async () => {
      const client = await subject.connect({ scripts });
      await client.read('a');
      const cut = subject.proxy.cutAfterCommand(isScript);
      assert.equal(await client.read('a'), 'A');
      await cut;
    });

    it('and transformArguments goes by EVALSHA, as in node-redis 4', async () => {
      const client = await subject.connect({ scripts: scriptsIn(STYLES.transformArguments) });
      assert.equal(await client.count('n'), 1);
      assert.equal(await client.count('n'), 2);
      assert.equal(subject.timesSent('EVALSHA_RO'), 0);
    });
  });

  eachFlavor(['redis-6.2'], (flavor) => {
    for (const [name, style] of Object.entries(STYLES)) {
      async function behindProxy() {
        const server = await startServer({ flavor });
        await server.call('SET', 'key', 'value');
        const proxy = await startProxy(server);
        const { client } = await readyClient({ url: proxy.url, scripts: scriptsIn(style) });
        return { server, proxy, client };
      }

      for (const [form, read] of Object.entries({
        alone: (client) => Promise.all([client.read('key'), client.read('key')]),
        'in a transaction': (client) => client.multi().read('key').read('key').exec(),
        'in a pipeline': (client) => client.pipeline().read('key').read('key').exec(),
      })) {
        it(`and ${name} runs without EVALSHA_RO, from its first use on, ${form}`, async () => {
          const { client } = await behindProxy();
          assert.deepEqual(await read(client), ['value', 'value']);
          assert.deepEqual(await read(client), ['value', 'value']);
        });
      }

      if (name === 'transformArguments') continue;
      it(`and ${name} is not sent again, since nothing keeps it from writing`, async () => {
        const { server, proxy, client } = await behindProxy();
        assert.equal(await client.count('n'), 1);
        void proxy.cutAfterCommand('EVALSHA');
        await unanswered(client.count('n'), LOST, true);
        assert.equal(await server.call('GET', 'n'), '2');
      });
    }
  });
});
