/// <reference types="mocha" />
import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { RESP_TYPES } from '@keyrail/commands';
import { comparable } from '../harness/compare';
import { PROTOCOLS, type Protocol } from '../variants';
import { findLiveServer, record } from './live';
import { Player, type Take } from './player';
import { argsOf, isRaw, readRecording, toWire, writeRecording, type Exchange } from './recording';

/** What a spec says of one exchange, where agreeing with node-redis is not all there is to say. */
export interface Expectation {
  /** The result. Without it, node-redis 6 has to give the same on one of the protocols. */
  reply?: unknown;
  /** The result on RESP3, where the server says more than on RESP2. */
  resp3?: unknown;
  /** The arguments, split at blanks, where node-redis sends the wrong ones. */
  sends?: string;
}

const AS_BUFFERS = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.SIMPLE_STRING]: Buffer };

/** A recording's exchanges or, if a named server has its modules, the same calls made there. */
export async function loadExchanges(name: string): Promise<Exchange[]> {
  const { source, exchanges } = readRecording(name);
  const server = await findLiveServer(source.needs);
  if (!server) return exchanges;
  console.log(`\n${name}: live on ${server.host}:${server.port}`);
  const live = await record(server, exchanges);
  if (process.env.KEYRAIL_RECORD === name) writeRecording(name, { source, exchanges: live });
  for (const [index, { scenario, resp2 }] of live.entries()) {
    const failsAnew = resp2.startsWith('-') && exchanges[index].resp2?.startsWith('-') === false;
    assert.ok(!failsAnew, `${scenario} fails on the live server: ${resp2}`);
  }
  return live;
}

/** Declares a test for each call of a recording. `expectations` are by scenario, remark included. */
export function describeRecording(
  name: string,
  expectations: Record<string, Expectation> = {},
): void {
  const { source, exchanges } = readRecording(name);
  describe(`the exchanges with ${source.modules} in ${name}`, () => {
    let player: Player;
    before(async () => (player = await Player.start(await loadExchanges(name))));

    for (const scenario of Object.keys(expectations)) {
      assert.ok(
        exchanges.some((exchange) => exchange.scenario === scenario),
        `${name} has no ${scenario}`,
      );
    }
    for (const [index, exchange] of exchanges.entries()) {
      if (isRaw(exchange)) continue;
      it(exchange.scenario, () => check(player, index, expectations[exchange.scenario] ?? {}));
    }
  });
}

async function check(player: Player, index: number, expected: Expectation): Promise<void> {
  const exchange = player.exchanges[index];
  const ours = await eachProtocol((RESP) => player.play(index, { library: 'keyrail', RESP }));
  for (const RESP of PROTOCOLS) {
    const args = expected.sends ? toWire(expected.sends) : argsOf(exchange, RESP);
    assert.deepEqual(ours[RESP].args, args);
    await checkOtherWays(player, index, RESP, ours[RESP]);
  }

  const { volatile } = exchange;
  const [resp2, resp3] = PROTOCOLS.map((RESP) => comparable(ours[RESP].outcome, { volatile }));
  assert.deepEqual(resp3, 'resp3' in expected ? expected.resp3 : resp2);
  if ('reply' in expected) assert.deepEqual(resp2, expected.reply);
  else await checkPeer(player, index, ours);

  if (expected.sends !== undefined) return;
  const prefixed = { RESP: 2, keyPrefix: 'app:' } as const;
  assert.deepEqual(
    (await player.play(index, { library: 'keyrail', ...prefixed })).args,
    (await player.play(index, { library: 'redis', ...prefixed })).args,
  );
}

/** In `multi()`, in `pipeline()` and under a Buffer mapping, the call is the same. */
async function checkOtherWays(
  player: Player,
  index: number,
  RESP: Protocol,
  alone: Take,
): Promise<void> {
  for (const way of [{ batch: 'multi' }, { batch: 'pipeline' }, { mapping: AS_BUFFERS }] as const) {
    const { args, outcome } = await player.play(index, { library: 'keyrail', RESP, ...way });
    assert.deepEqual(
      { way, args, outcome: comparable(outcome, { asText: 'mapping' in way }) },
      { way, args: alone.args, outcome: comparable(alone.outcome, {}) },
    );
  }
}

async function checkPeer(
  player: Player,
  index: number,
  ours: Record<Protocol, Take>,
): Promise<void> {
  const theirs = await eachProtocol((RESP) => player.play(index, { library: 'redis', RESP }));
  const plain = (take: Take): unknown => comparable(take.outcome, {});
  if (isDeepStrictEqual(plain(ours[3]), plain(theirs[3]))) return;
  const shown = (take: Take): string => inspect(plain(take), { depth: null });
  assert.deepEqual(
    plain(ours[2]),
    plain(theirs[2]),
    `Keyrail gives ${shown(ours[2])}, but node-redis ${shown(theirs[2])}`,
  );
}

async function eachProtocol(
  play: (RESP: Protocol) => Promise<Take>,
): Promise<Record<Protocol, Take>> {
  return { 2: await play(2), 3: await play(3) };
}
