import { cleanUp, runProgram, sharedServer } from '@keyrail/test-utils';
import redis from 'keyrail/legacy';
import * as v4 from 'keyrail/v4';
import assert from 'node:assert/strict';
import { promisify } from 'node:util';

describe('what the views for node_redis and node-redis 4 make of their input', () => {
  async function warningsOf(source: string) {
    const { url } = await sharedServer();
    const { code, stdout, stderr } = await runProgram(
      `const url = '${url}';
      const [legacy, v4] = [require('keyrail/legacy').default, require('keyrail/v4')];
      process.on('warning', ({ message }) => console.log(message));
      ${source}`,
    );
    assert.equal(code, 0, stderr);
    return stdout.split('\n').filter(Boolean);
  }

  it('warns once of an unknown option, with the one that was meant, and ignores it', async () => {
    const warnings = await warningsOf(`
      for (const _ of [1, 2]) {
        const client = legacy.createClient(url, { returnBuffers: true });
        client.echo('a', (_, reply) => client.quit() && (typeof reply === 'string' || process.exit(1)));
      }
      v4.createClient({ url }).legacy({ string_number: true });`);
    assert.deepEqual(warnings, [
      'The option returnBuffers is unknown, and ignored. Did you mean return_buffers?',
      'The option string_number is unknown, and ignored. Did you mean string_numbers?',
    ]);
  });

  it('warns of none of their own options, in a duplicate either', async () => {
    const warnings = await warningsOf(`
      const client = legacy.createClient(url, {
        prefix: 'a:', family: 4, user: 'default', connect_timeout: 9000, detect_buffers: true, disable_resubscribing: true,
        enable_offline_queue: true, max_attempts: 2, no_ready_check: true, rename_commands: {}, retry_max_delay: 5,
        retry_strategy: () => 5, retry_unfulfilled_commands: true, socket_keepalive: true, stallTimeout: 9000,
      });
      client.duplicate().end(false);
      client.end(false);
      v4.createClient({ url, legacyMode: true, clientInfoTag: 'app', disableClientInfo: false }).duplicate();`);
    assert.deepEqual(warnings, []);
  });

  it('refuses options that were not awaited, where it would connect to localhost', () => {
    assert.throws(() => redis.createClient(Promise.resolve({}) as never), /Await a promise/);
    assert.throws(() => redis.createClient(new Map() as never), /plain object/);
  });

  it('refuses an address under an unknown name, or in an extra argument', () => {
    assert.throws(() => redis.createClient({ uri: 'redis://db.test' } as never), /uri .* Use url/);
    assert.throws(() => redis.createClient({ ssl: true } as never), /ssl .* Use tls/);
    assert.throws(() => (v4.createClient as any)('redis://db.test', { tls: true }), /Use tls/);
  });

  it('runs the list that multi is given in legacyMode', async () => {
    const client: any = await v4
      .createClient({ url: (await sharedServer()).url, legacyMode: true })
      .connect();
    cleanUp(() => client.disconnect());
    const multi = client.multi([['echo', 'a']]);
    assert.deepEqual(await promisify(multi.exec).call(multi), ['a']);
  });

  it('takes a URL object, and a URL for a duplicate', async () => {
    const { url } = await sharedServer();
    const client = redis.createClient(new URL(`${url}/3`) as never);
    const copy = client.duplicate(`${url}/4` as never) as any;
    for (const [each, db] of [
      [client, 3],
      [copy, 4],
    ]) {
      cleanUp(() => each.end(false));
      assert.match(await promisify(each.client).call(each, 'info'), new RegExp(` db=${db} `));
    }
  });
});
