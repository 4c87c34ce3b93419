/// <reference types="mocha" />
import assert from 'node:assert/strict';
import { Player, type Take, type Way } from './player';
import { toWire } from './recording';

/** Each of these declares one test. A call is source text, as in a recording. */
export interface CallCases {
  /** It sends these arguments. So does node-redis, unless `differs` says why not. */
  sends(call: string, expected: string, differs?: string): void;
  /** It rejects with a matching TypeError, and sends nothing. */
  refuses(call: string, message: RegExp): void;
}

/** Tests calls of the packs by their arguments alone. */
export function describeCalls(declare: (cases: CallCases) => void, version: 4 | 6 = 6): void {
  const [ours, theirs] =
    version === 4 ? (['keyrail/v4', 'redis4'] as const) : (['keyrail', 'redis'] as const);

  async function make(scenario: string, library: Way['library']): Promise<Take> {
    const reply = '-ERR only the arguments count\r\n';
    const player = await Player.start([{ scenario, args: [], resp2: reply, resp3: reply }]);
    return player.play(0, { library, RESP: 2 });
  }

  describe('calls', () => {
    declare({
      sends(call, expected, differs) {
        it(`sends ${call}`, async () => {
          assert.deepEqual((await make(call, ours)).args, toWire(expected));
          const { args } = await make(call, theirs);
          if (differs)
            assert.notDeepEqual(args, toWire(expected), `It agrees, despite "${differs}"`);
          else assert.deepEqual(args, toWire(expected));
        });
      },
      refuses(call, message) {
        it(`refuses ${call}`, async () => {
          const { args, outcome } = await make(call, ours);
          assert.equal(args, undefined);
          assert.ok(outcome instanceof TypeError);
          assert.match(outcome.message, message);
        });
      },
    });
  });
}
