import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startServer } from '@keyrail/test-utils';
import { EXAMPLES, ROOT } from './pages';

const TIME_LIMIT = 90_000;

/** All that each recipe prints. Any other example only has to print something. */
const OUTPUTS: Record<string, RegExp> = {
  'examples/cache-aside.ts':
    /^failed load: the database is down\ncold: 100 callers got Ada\nqueries so far: 1\nwarm: 100 callers got Ada\nqueries so far: 1\n$/,
  'examples/lock.ts': /^withdrawals paid: 3\nbalance: 10\n$/,
  'examples/stream-worker.ts':
    /^worker-1 exits with 0\nworker-2 exits with 0\nserved: tea, coffee, cocoa, juice, water\nstill pending: 0\n$/,
  'examples/tls.ts': /^connected as: app\nwithout the CA: .*certificate.*\n$/,
};

/** Resolves to what it printed, if it exits by itself and with success. */
async function runExample(example: string, REDIS_URL = '') {
  const env = { ...process.env, REDIS_URL, FORCE_COLOR: '0' };
  const options = { cwd: ROOT, env, timeout: TIME_LIMIT };
  return (await promisify(execFile)(process.execPath, ['-r', 'tsx/cjs', example], options)).stdout;
}

describe('the examples', function () {
  this.timeout(TIME_LIMIT + 5000);

  for (const example of EXAMPLES) {
    it(`${example} runs`, async () =>
      assert.match(await runExample(example), OUTPUTS[example] ?? /./));
  }

  it('the tour uses the server in REDIS_URL, and leaves it as it was', async () => {
    const server = await startServer({ password: 'secret' });
    await server.call('SET', 'greeting', 'mine');
    const output = await runExample('examples/tour.ts', server.url);
    assert.match(output, /bonjour[^]*failed otherwise +0/);
    assert.doesNotMatch(output, /secret/);
    assert.ok('cmdstat_hincrby' in (await server.info('commandstats')));
    assert.deepEqual(await server.call('KEYS', '*'), ['greeting']);
    assert.equal(await server.call('GET', 'greeting'), 'mine');
  });
});
