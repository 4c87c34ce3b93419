import assert from 'node:assert/strict';
import { cleanUp, itInNamespace, startHost, startServer, until, Witness } from '.';
import { isInNamespace } from './namespace';

describe('startHost', () => {
  it("leaves the machine's own network alone", async () => {
    assert.equal(isInNamespace(), false);
    await assert.rejects(startHost(), /needs itInNamespace/);
  });

  itInNamespace('drops packets each way or for open connections, and limits the rate', async () => {
    const host = await startHost();
    const server = await startServer({ on: host });
    const connect = () => {
      const client = new Witness(server);
      cleanUp(() => client.close());
      return client;
    };
    const client = connect();
    assert.equal(await client.call('INCR', 'count'), 1);

    let reply;
    await host.drop({ direction: 'toClient', port: server.port });
    client.call('INCR', 'count').then((value) => (reply = value));
    await until(async () => (await server.call('GET', 'count')) === '2');
    assert.equal(reply, undefined);
    await host.deliver();
    assert.equal(await until(() => reply), 2);

    await host.drop({ direction: 'toServer', openOnly: true });
    const late = client.call('INCR', 'count');
    assert.equal(await connect().call('INCR', 'count'), 3);
    assert.ok(host.undelivered > 0);
    await host.deliver();
    assert.equal(await late, 4);

    await host.throttle(800_000);
    const start = performance.now();
    await client.call('SET', 'large', 'x'.repeat(30_000));
    assert.ok(performance.now() - start > 200);
  });
});
