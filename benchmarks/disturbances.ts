// What stands between a client and its server in some workloads. It runs in the benchmark's own
// process, so that the client's figures have none of its work.
import { cleanUp, startProxy, Witness, type TestServer } from '@keyrail/test-utils';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROUND_TRIP, SCRIPT_EVERY, SCRIPT_TAKES, type Workload } from './workloads';

/** Where the client connects. */
export interface Disturbed {
  host: string;
  port: number;
  stop(): unknown;
}

/** It counts, as the server's clock stands still during a script. */
const SPIN = 'for round = 1, tonumber(ARGV[1]) do end';

async function roundsPerMs(server: TestServer): Promise<number> {
  const rounds = 2_000_000;
  let fastest = Infinity;
  for (let trial = 0; trial < 5; trial++) {
    const start = performance.now();
    await server.call('EVAL', SPIN, 0, rounds);
    fastest = Math.min(fastest, performance.now() - start);
  }
  return rounds / fastest;
}

async function addLatency(server: TestServer): Promise<Disturbed> {
  const proxy = await startProxy(server);
  proxy.delay(ROUND_TRIP);
  return proxy;
}

/** Another client keeps the server busy for a part of the time. */
async function runSlowScripts(server: TestServer): Promise<Disturbed> {
  const { host, port } = server;
  const rounds = Math.round(SCRIPT_TAKES * (await roundsPerMs(server)));
  const other = new Witness({ host, port });
  let stopped = false;
  const running = (async () => {
    while (!stopped) await Promise.all([other.call('EVAL', SPIN, 0, rounds), sleep(SCRIPT_EVERY)]);
    other.close();
  })();
  const stop = (): Promise<void> => {
    stopped = true;
    return running;
  };
  cleanUp(stop);
  return { host, port, stop };
}

export const DISTURBANCES: Record<
  NonNullable<Workload['disturbance']>,
  (server: TestServer) => Promise<Disturbed>
> = { latency: addLatency, script: runSlowScripts };
