import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  PROTOCOLS,
  startScriptedServer,
  until,
  type Protocol,
  type ScriptedServer,
  type TestServer,
} from '@keyrail/test-utils';
import fc from 'fast-check';
import {
  HARD_CASES,
  HARD_ONCE_CASES,
  HARD_REPLICA_CASES,
  WAIT_AFTER_A_SECOND_TRY,
} from './hard-cases';
import type { Call } from './history';
import { play } from './run';
import {
  onceReplicaScenarios,
  onceScenarios,
  orderScenarios,
  patientScenarios,
  replicaScenarios,
  scenarios,
  type Scenario,
} from './scenario';
import { startReplicaOf, startStore, unfence } from './store';
import type { Subject } from './subject';

const RUNS = Number(process.env.KEYRAIL_MODEL_RUNS ?? 64);
const SEED = Number(process.env.KEYRAIL_MODEL_SEED ?? 1);
/** A scenario mostly waits, so several are played side by side, each lane on a server of its own. */
const LANES = 16;
/** TLS handshakes keep the processor busy, and side by side they would only time out. */
const TLS_LANES = 4;
const REPLICA_LANES = 8;
const SHRINKING_MS = 20_000;

const VARIANTS = [
  ['client', 2, false],
  ['client', 3, false],
  ['pool', 2, false],
  ['pool', 3, false],
  ['client', 3, true],
] as const;

const protocolOf = (lane: number): Protocol => PROTOCOLS[lane % PROTOCOLS.length];

const timers = () => process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length;

/** Plays the scenarios, and resolves to all their calls. */
async function explore(
  family: fc.Arbitrary<Scenario>,
  subjects: Subject[],
  seed: number,
): Promise<Call[]> {
  const played: Call[] = [];
  let failure: { lane: number; at: number } | undefined;
  const lanes = subjects.map((subject, lane) => {
    const holds = async (scenario: Scenario) => {
      // The first lane to fail has the machine to itself, and shrinks its scenario for a while.
      if (failure && (failure.lane !== lane || Date.now() > failure.at + SHRINKING_MS)) return;
      const calls = await play(subject, scenario).catch((error) => {
        failure ??= { lane, at: Date.now() };
        throw error;
      });
      played.push(...calls);
    };
    return fc.assert(fc.asyncProperty(family, holds), {
      seed: seed * LANES + lane,
      numRuns: Math.ceil(RUNS / LANES),
      includeErrorInReport: true,
    });
  });
  await Promise.allSettled(lanes);
  await lanes[failure?.lane ?? 0];
  return played;
}

function assertEveryEnding(calls: Call[]): void {
  const endings = calls.map(({ error }) => (error ? `mayHaveRun: ${error.mayHaveRun}` : 'a reply'));
  for (const ending of ['a reply', 'mayHaveRun: true', 'mayHaveRun: false']) {
    assert.ok(endings.includes(ending), `The scenarios are too tame: no call ended in ${ending}`);
  }
}

describe('Under calls mixed with faults', function () {
  this.timeout(60_000 + RUNS * 500);
  let plain: TestServer[];
  let secure: TestServer[];
  let replicated: Pick<Subject, 'server' | 'replica'>[];
  let deadEnd: ScriptedServer;

  before(async () => {
    const start = (length: number, tls: boolean) =>
      Promise.all(Array.from({ length }, () => startStore({ tls })));
    plain = await start(LANES, false);
    secure = await start(TLS_LANES, true);
    replicated = await Promise.all(
      (await start(REPLICA_LANES, false)).map(async (server) => ({
        server,
        replica: await startReplicaOf(server),
      })),
    );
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
      const calls = await explore(
        scenarios,
        servers.map((server) => ({ server, deadEnd, kind, RESP })),
        SEED * VARIANTS.length + index,
      );
      assertEveryEnding(calls);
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

  for (const [index, kind] of (['client', 'pool'] as const).entries()) {
    const seed = SEED * 2 + index;

    it(`a ${kind} gives only replies that its calls, in their order, could have given`, async () => {
      const subjects = plain.map((server, lane) => ({
        server,
        deadEnd,
        kind,
        RESP: protocolOf(lane),
      }));
      assertEveryEnding(await explore(orderScenarios, subjects, seed));
    });

    for (const [title, scenario] of Object.entries(HARD_REPLICA_CASES)) {
      it(`on a ${kind}, ${title}`, () =>
        play({ ...replicated[0], deadEnd, kind, RESP: 3 }, scenario));
    }

    it(`a ${kind}'s WAIT never confirms what a frozen replica lacks`, async () => {
      const subjects = replicated.map((pair, lane) => ({
        ...pair,
        deadEnd,
        kind,
        RESP: protocolOf(lane),
      }));
      const calls = await explore(replicaScenarios, subjects, seed);
      const counts = calls
        .filter(({ title }) => title.includes('confirm'))
        .map(({ reply }) => reply);
      for (const count of [0, 1]) {
        assert.ok(counts.includes(count), `The scenarios are too tame: no WAIT gave ${count}`);
      }
    });
  }

  describe('with exactlyOnce', () => {
    /** Clients and pools, on both protocols. */
    const mixed = (stores: Pick<Subject, 'server' | 'replica'>[]): Subject[] =>
      stores.map((store, lane) => ({
        ...store,
        deadEnd,
        kind: lane % 4 < 2 ? 'client' : 'pool',
        RESP: protocolOf(lane),
      }));
    const unreplicated = (): Subject[] => mixed(plain.map((server) => ({ server })));

    // Its records need keys of their own. Mocha runs this suite after the tests above.
    before(() => Promise.all([...plain, ...replicated.map(({ server }) => server)].map(unfence)));

    for (const [title, scenario] of Object.entries(HARD_ONCE_CASES)) {
      it(title, () => play(unreplicated()[0], scenario));
    }

    it('no write rejects while its server can be reached in time', () =>
      explore(patientScenarios, unreplicated(), SEED));

    it('every other rule still holds', async () => {
      assertEveryEnding(await explore(onceScenarios, unreplicated(), SEED));
    });

    it('WAIT answers for a write that was sent again', () =>
      play(mixed(replicated)[0], WAIT_AFTER_A_SECOND_TRY));

    it('WAIT never confirms what a frozen replica lacks', () =>
      explore(onceReplicaScenarios, mixed(replicated), SEED));
  });
});
