import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  startScriptedServer,
  until,
  type ScriptedServer,
  type TestServer,
} from '@keyrail/test-utils';
import fc from 'fast-check';
import { HARD_CASES } from './hard-cases';
import { play } from './run';
import { scenarios, type Scenario } from './scenario';
import { startStore } from './store';
import type { Subject } from './subject';

const RUNS = Number(process.env.KEYRAIL_MODEL_RUNS ?? 64);
const SEED = Number(process.env.KEYRAIL_MODEL_SEED ?? 1);
/** A scenario mostly waits, so several are played side by side, each lane on a server of its own. */
const LANES = 16;
/** TLS handshakes keep the processor busy, and side by side they would only time out. */
const TLS_LANES = 4;
const SHRINKING_MS = 20_000;

const VARIANTS = [
  ['client', 2, false],
  ['client', 3, false],
  ['pool', 2, false],
  ['pool', 3, false],
  ['client', 3, true],
] as const;

const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length;

/** Plays the scenarios, and resolves to every way in which a call ended. */
async function explore(subjects: Subject[], seed: number): Promise<Set<string>> {
  const endings = new Set<string>();
  let failure: { lane: number; at: number } | undefined;
  const lanes = subjects.map((subject, lane) => {
    const holds = async (scenario: Scenario) => {
      // The first lane to fail has the machine to itself, and shrinks its scenario for a while.
      if (failure && (failure.lane !== lane || Date.now() > failure.at + SHRINKING_MS)) return;
      const calls = await play(subject, scenario).catch((error) => {
        failure ??= { lane, at: Date.now() };
        throw error;
      });
      for (const { error } of calls)
        endings.add(error ? `mayHaveRun: ${error.mayHaveRun}` : 'a reply');
    };
    return fc.assert(fc.asyncProperty(scenarios, holds), {
      seed: seed * LANES + lane,
      numRuns: Math.ceil(RUNS / LANES),
      includeErrorInReport: true,
    });
  });
  await Promise.allSettled(lanes);
  await lanes[failure?.lane ?? 0];
  return endings;
}

describe('Under calls mixed with faults', function () {
  this.timeout(60_000 + RUNS * 500);
  let plain: TestServer[];
  let secure: TestServer[];
  let deadEnd: ScriptedServer;

  before(async () => {
    const start = (length: number, tls: boolean) =>
      Promise.all(Array.from({ length }, () => startStore({ tls })));
    plain = await start(LANES, false);
    secure = await start(TLS_LANES, true);
    deadEnd = await startScriptedServer();
    deadEnd.onConnection = (connection) => connection.destroy();
  });

  for (const [title, scenario] of Object.entries(HARD_CASES)) {
    it(title, () => play({ server: plain[0], deadEnd, kind: 'client', RESP: 3 }, scenario));
  }

  for (const [index, [kind, RESP, tls]] of VARIANTS.entries()) {
    const subject = `a ${kind} on RESP${RESP}${tls ? ' over TLS' : ''}`;
    it(`${subject} settles every call honestly, and runs no write twice or in another state`, async () => {
      const servers = tls ? secure : plain;
      await Promise.all(servers.map((server) => server.call('CONFIG', 'RESETSTAT')));
      // By then mocha has set its own timer.
      const before = await nextTurn().then(timers);
      const endings = await explore(
        servers.map((server) => ({ server, deadEnd, kind, RESP })),
        SEED * VARIANTS.length + index,
      );
      for (const ending of ['a reply', 'mayHaveRun: true', 'mayHaveRun: false']) {
        assert.ok(endings.has(ending), `The scenarios are too tame: no call ended in ${ending}`);
      }
      const counts = await Promise.all(servers.map((server) => server.info('errorstats')));
      const refusals = counts.flatMap(Object.keys).join();
      for (const code of tls ? [] : [/LOADING/, /NOPERM|WRONGPASS/]) {
        assert.match(refusals, code, `The scenarios are too tame: no server answered ${code}`);
      }
      for (const server of servers) await until(async () => (await server.clients()).length === 0);
      // `until` holds a timer of its own.
      await until(() => timers() <= before + 1, { what: 'every timer to be released' });
    });
  }
});
