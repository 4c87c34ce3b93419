import { cleanUp, freePort, sharedServer } from '@keyrail/test-utils';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

const redis = createRequire(__filename)('../packages/drop-ins/redis3');

function create(...params) {
  const client = redis.createClient(...params);
  cleanUp(() => client.end(false));
  return client;
}

describe('the drop-in for redis 3', () => {
  it("takes options in camel case and in a URL's query, and has members in camel case", async () => {
    const { url, port } = await sharedServer();
    const client = create(`${url}?prefix=q:`, { returnBuffers: true });
    await once(client, 'ready');
    const key = await promisify(client.eval).call(client, 'return KEYS[1]', 1, 'k');
    assert.deepEqual(key, Buffer.from('q:k'));
    assert.deepEqual([client.serverInfo.role, client.stream.remotePort], ['master', port]);
  });

  it("refuses Keyrail's options that name a place, and warns of those that change keys", async () => {
    const port = await freePort();
    assert.throws(() => create({ port, socket: { port } }), /socket is ignored by node_redis/);
    assert.throws(() => create({ port, database: 1 }), /database .* Write db/);
    const server = await sharedServer();
    const warned = once(process, 'warning');
    const client = create({ port: server.port, keyPrefix: 'p:' });
    assert.equal(await promisify(client.eval).call(client, 'return KEYS[1]', 1, 'k'), 'k');
    assert.equal((await warned)[0].message, 'keyPrefix has no effect, as in node_redis');
  });

  it('shows a tracer each command once, and lets it replace the callback', async () => {
    const client = create({ port: (await sharedServer()).port, no_ready_check: true });
    const traced: unknown[] = [];
    const original = client.internal_send_command;
    client.internal_send_command = function (command) {
      const { callback } = command;
      command.callback = (error, reply) => {
        traced.push([command.command, ...command.args, reply]);
        callback(error, reply);
      };
      return original.call(this, command);
    };
    await promisify(client.echo).call(client, 'a');
    await new Promise((resolve) => client.multi().echo('b').exec(resolve));
    assert.deepEqual(traced, [
      ['echo', 'a', 'a'],
      ['multi', 'OK'],
      ['echo', 'b', 'QUEUED'],
      ['exec', ['b']],
    ]);
  });
});
