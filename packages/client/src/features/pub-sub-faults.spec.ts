import {
  encode,
  PROTOCOLS,
  runProgram,
  startProxy,
  startScriptedServer,
  startServer,
  until,
} from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { connect, eachProtocol, overTls, recorder } from './testing/clients';

describe('subscriptions under faults', () => {
  eachProtocol((setting) => {
    const { RESP } = setting;
    const push = (frame) => `${RESP === 3 ? '>' : '*'}${String(encode(frame)).slice(1)}`;
    const channels = async (server) => (await server.call('PUBSUB', 'CHANNELS')).sort();

    async function behindProxy(options) {
      const proxy = await startProxy(setting.server);
      return { proxy, client: await connect({ url: proxy.url, RESP, ...options }) };
    }

    it('delivers a message that comes in one packet with the confirmation', async () => {
      const server = await startScriptedServer(([name]) =>
        name === 'SUBSCRIBE'
          ? push(['subscribe', 'a', 1]) + push(['message', 'a', 'first'])
          : undefined,
      );
      const client = await connect({ url: server.url, RESP });
      const listener = recorder();
      await client.subscribe('a', listener);
      assert.deepEqual(listener.heard, [['first', 'a']]);
    });

    it('lets the last call win while offline', async () => {
      const { proxy, client } = await behindProxy();
      const listener = recorder();
      await client.subscribe(['kept', 'dropped', 'again'], listener);
      await proxy.refuse();
      proxy.cut();
      await until(() => client.errors.length);
      const calls = [
        client.unsubscribe(['dropped', 'again']),
        client.subscribe(['again', 'new', 'brief'], listener),
        client.unsubscribe('brief'),
      ];
      await proxy.accept();
      await Promise.all(calls);
      await client.subscribe('kept', listener);
      await until(async () => String(await channels(setting.server)) === 'again,kept,new');
      for (const name of ['again', 'brief', 'kept', 'new']) await client.publish(name, name);
      await until(() => listener.heard.length >= 3);
      assert.deepEqual(
        listener.heard.map(([message]) => message),
        ['again', 'kept', 'new'],
      );
    });

    it('subscribes on the next connection if the confirmation is lost', async () => {
      const { proxy, client } = await behindProxy();
      const cut = proxy.cutAfterCommand('SUBSCRIBE');
      await Promise.all([cut, client.subscribe('a', recorder())]);
      assert.equal(await client.publish('a', 'x'), 1);
    });

    it('tries again if the connection is lost while it restores', async () => {
      const { proxy, client } = await behindProxy();
      await client.subscribe('a', recorder());
      const cut = proxy.cutBeforeCommand('SUBSCRIBE');
      proxy.cut();
      await cut;
      await until(() => client.isReady);
      assert.deepEqual(await channels(setting.server), ['a']);
    });

    it('forgets a subscription that found no connection in time', async () => {
      const { proxy, client } = await behindProxy();
      const brief = await connect({ url: proxy.url, RESP, offlineTimeout: 400 });
      await proxy.refuse();
      proxy.cut();
      await assert.rejects(brief.subscribe('a', recorder()), { code: 'CLIENT_OFFLINE' });
      assert.equal(brief.isPubSubActive, false);
      await proxy.accept();
      await until(() => brief.isReady);
      assert.equal(await client.publish('a', 'x'), 0);
    });

    it('replaces an idle connection that has gone silent', async () => {
      const { proxy, client } = await behindProxy({ stallTimeout: 400 });
      const listener = recorder();
      await client.subscribe('a', listener);
      const pings = () => proxy.commands.filter(([name]) => name === 'PING').length;
      await until(() => pings() >= 3);
      assert.equal(proxy.totalConnections, 1);
      proxy.stall({ openOnly: true });
      await until(() => client.stats().reconnects === 1);
      await setting.server.call('PUBLISH', 'a', 'back');
      await until(() => listener.heard.length);
      assert.match(client.errors[0].message, /stallTimeout/);
    });

    it('rejects a channel that the ACL denies, now or later, and keeps the others', async () => {
      const server = await startServer({ users: { alice: 'on >secret ~* &a &b &c +@all' } });
      const client = await connect({
        url: server.url,
        RESP,
        username: 'alice',
        password: 'secret',
      });
      const listener = recorder();
      await client.subscribe(['a', 'b'], listener);
      await assert.rejects(client.subscribe(['a', 'c', 'denied'], listener), { code: 'NOPERM' });
      assert.deepEqual(await channels(server), ['a', 'b']);

      await server.call('ACL', 'SETUSER', 'alice', 'resetchannels', '&a');
      await until(() => client.stats().reconnects === 1);
      assert.equal(client.errors.filter(({ code }) => code === 'NOPERM').length, 1);
      assert.deepEqual(await channels(server), ['a']);
      await client.publish('a', 'alive');
      await until(() => listener.heard.length);
    });

    it('has the session and every subscription back after a restart, over TLS', async () => {
      const server = await startServer({ tls: true, password: 'secret' });
      const client = await connect({ ...overTls(server), RESP, name: 'worker' });
      const listener = recorder();
      await client.subscribe('a', listener);
      await client.pSubscribe('a*', listener);
      await client.sSubscribe('a', listener);
      await client.select(3);
      await server.kill();
      await until(() => client.stats().connections === 0);
      const queued = client.clientInfo();
      await server.restart();
      const { db, name, sub, psub, ssub } = await queued;
      assert.deepEqual([db, name, sub, psub, ssub], [3, 'worker', 0, 0, 0]);
      await until(() => client.isReady);
      await client.multi().publish('a', 'x').sPublish('a', 'y').exec();
      await until(() => listener.heard.length === 3);
    });

    it('reports a listener that throws, and stays in step', async () => {
      const client = await connect(setting.options);
      const listener = recorder();
      await client.subscribe('a', (message) => assert.fail(message));
      await client.subscribe('a', listener);
      const replies = await Promise.all([
        client.publish('a', '1'),
        client.echo('x'),
        client.publish('a', '2'),
      ]);
      assert.deepEqual(replies, [1, 'x', 1]);
      await until(() => listener.heard.length === 2);
      assert.deepEqual(
        client.errors.map(({ message }) => message),
        ['1', '2'],
      );
      assert.equal(client.stats().reconnects, 0);
    });

    it('delivers nothing more once a listener has destroyed the client', async () => {
      const client = await connect(setting.options);
      const heard = [];
      await client.subscribe('a', (message) => heard.push(message) && client.destroy());
      await setting.server.call('EVAL', "for i = 1, 3 do redis.call('PUBLISH', 'a', i) end", '0');
      await until(() => client.status === 'closed');
      assert.deepEqual(heard, ['1']);
      assert.deepEqual(client.errors, []);
    });
  });

  it('settles every call and lets the process exit, whatever state it is closed in', async () => {
    const server = await startServer();
    const { code, stdout, stderr } = await runProgram(`
      import { createClient, createClientPool } from 'keyrail';
      import { once } from 'node:events';
      const url = ${JSON.stringify(server.url)};
      const ignore = () => {};
      const drain = async (messages) => { for await (const _ of messages); };
      const states = [
        (client) => [client.subscribe('a', ignore), client.monitor(ignore), client.blPop('q', 0)],
        async (client) => {
          await client.subscribe('a', ignore);
          await client.monitor(ignore);
          return [client.unsubscribe(), drain(client.messages({ channels: 'b' }))];
        },
        async (client, close) => {
          await client.subscribe('a', close);
          await Promise.allSettled([once(client, 'end'), client.publish('a', 'x')]);
          return [];
        },
        async (client) => {
          await client.subscribe('a', ignore);
          const lost = once(client, 'error');
          await Promise.allSettled([lost, client.sendCommand(['CLIENT', 'KILL', 'TYPE', 'pubsub', 'SKIPME', 'no'])]);
          return [client.subscribe('b', ignore), client.blPop('q', 0)];
        },
      ];
      let closed = 0;
      for (const create of [createClient, createClientPool]) {
        for (const RESP of ${JSON.stringify(PROTOCOLS)}) {
          for (const how of ['close', 'destroy']) {
            for (const state of states) {
              const client = await create({ url, RESP }).on('error', ignore).connect();
              const pending = await state(client, () => client[how]());
              await Promise.allSettled([...pending, client[how]()]);
              closed += client.status === 'closed';
            }
          }
        }
      }
      console.log(closed);
    `);
    assert.deepEqual({ code, stdout, stderr }, { code: 0, stdout: '32\n', stderr: '' });
  });
});
