import assert from 'node:assert/strict';
import { startServer } from '@keyrail/test-utils';
import fc from 'fast-check';
import { compare, Stage, stepsOf, TIMEOUT } from './harness';

describe('The differential harness', function () {
  this.timeout(TIMEOUT);
  let stage;
  before(async () => (stage = new Stage(await startServer())));

  /** Each side is a function, whose result for each number is observed or else stored. */
  const compareWith = (imitation, { stores = false, ...rest } = {} as any) =>
    compare<number[], (n: number) => number>({
      stage,
      programs: stepsOf([[1, fc.nat(9)]], 4),
      count: 10,
      original: (n) => n,
      imitation,
      async play(api, program, run) {
        for (const n of program) {
          if (stores) await stage.server.call('HSET', 'h', n, api(n));
          else await run.outcome('replies', () => api(n));
        }
      },
      ...rest,
    });
  const flawed = (n) => (n >= 5 ? -n : n);

  it('shrinks a program whose replies differ', () =>
    assert.rejects(compareWith(flawed), /on\n\[ 5 \]\n\nreplies\n.*reply: 5.*\n.*reply: -5/));

  it('compares what the server holds', () =>
    assert.rejects(compareWith(flawed, { stores: true }), /contents\n.*'0\/h'.*'-5'/s));

  it('lets a difference pass only if the manual tells of it', async () => {
    const differences = [{ documented: 'Long runs', excuses: (a, b) => a.reply === -b.reply }];
    await compareWith(flawed, { differences, manual: ['CONTRIBUTING.md'] });
    await assert.rejects(compareWith(flawed, { differences }), /The manual lacks: Long runs/);
  });
});
