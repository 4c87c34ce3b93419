import assert from 'node:assert/strict';
import { promisify } from 'node:util';
import { inTheViews } from '../state/subjects';

describe('An option that gives up a promise acts only when it is set', () => {
  inTheViews((subject) => {
    for (const [option, increment] of Object.entries({
      autoResendUnfulfilledCommands: (options) => subject.ioredis(options).incr('n'),
      retry_unfulfilled_commands(options) {
        const client = subject.legacy({ retry_strategy: () => 5, ...options });
        return promisify(client.incr).call(client, 'n');
      },
    })) {
      it(`${option}: true sends a write again after a lost reply`, async () => {
        void subject.proxy.cutAfterCommand('INCR');
        assert.equal(await increment({ [option]: true }), 2);
      });

      for (const value of [undefined, false]) {
        it(`${option}: ${value} runs it once`, async () => {
          void subject.proxy.cutAfterCommand('INCR');
          await assert.rejects(increment({ [option]: value }), { mayHaveRun: true });
          assert.equal(await subject.server.call('GET', 'n'), '1');
        });
      }
    }

    it('blockingTimeout ends an endless wait with null, and leaves later elements alone', async () => {
      const redis = subject.ioredis({ blockingTimeout: 20 });
      assert.equal(await redis.blpop('list', 0), null);
      await redis.rpush('list', 'element');
      assert.deepEqual(await redis.lrange('list', 0, -1), ['element']);
    });

    it('without blockingTimeout, the wait goes on', async () => {
      const [patient, hasty] = [{}, { blockingTimeout: 50 }].map((it) => subject.ioredis(it));
      const popped = patient.blpop('list', 0);
      await hasty.blpop('other', 0);
      await subject.server.call('RPUSH', 'list', 'element');
      assert.deepEqual(await popped, ['list', 'element']);
    });
  });
});
