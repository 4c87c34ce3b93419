// npm run bench -- [flags]. docs/performance.md lists them.
import { findExecutable, releaseAll, startCluster, startServer } from '@keyrail/test-utils';
import { buildSync } from 'esbuild';
import { execFile } from 'node:child_process';
import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { drawChart } from './chart';
import {
  BASELINE,
  BASELINE_CACHING,
  BUN,
  CACHING,
  DROP_IN_PROJECT,
  KEYRAIL,
  PEERS,
  peersFor,
  type Target,
} from './clients';
import { KEYS, SEED, VALUES } from './data';
import { DISTURBANCES } from './disturbances';
import { loadTimeTable } from './load-time';
import {
  baselineTable,
  costTable,
  figure,
  median,
  medians,
  ratio,
  serverTable,
  table,
  throughputTable,
  type Row,
} from './report';
import type { Job, Measurement } from './worker';
import { titleOf, WORKLOADS, type Workload } from './workloads';

const WORKER = '.cache/benchmark-worker.cjs';
const execute = promisify(execFile);
const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    runs: { type: 'string', default: '3' },
    seconds: { type: 'string', default: '1' },
    flavor: { type: 'string', default: 'redis-8.0' },
    chart: { type: 'string' },
    baseline: { type: 'string' },
    peers: { type: 'string', default: '' },
    runtime: { type: 'string', default: process.execPath },
  },
});
const flavor = flags.flavor as 'redis-8.0';
const isWanted = (title: string): boolean => new RegExp(flags.only, 'i').test(title);

/** Keyrail, the build to compare it with if there is one, and the peers that are wanted. */
function clientsFor(style: Workload['style']): string[] {
  const peers = flags.peers === BUN ? PEERS : peersFor(style);
  const wanted = peers.filter((peer) => new RegExp(flags.peers).test(peer));
  return [KEYRAIL, ...(flags.baseline ? [BASELINE] : []), ...wanted];
}

/** As an override would install it. */
function installDropIn(): void {
  const modules = `${DROP_IN_PROJECT}/node_modules`;
  rmSync(DROP_IN_PROJECT, { recursive: true, force: true });
  cpSync('packages/drop-ins/ioredis', `${modules}/ioredis`, { recursive: true });
  symlinkSync(process.cwd(), `${modules}/keyrail`);
  writeFileSync(`${DROP_IN_PROJECT}/package.json`, '{}');
}

type Server = Awaited<ReturnType<typeof startServer>>;

async function runJob<Result>(job: Omit<Job, 'seconds'>): Promise<Result> {
  const args = [
    WORKER,
    JSON.stringify({
      ...job,
      target: { ...job.target, baseline: flags.baseline },
      seconds: Number(flags.seconds),
    }),
  ];
  const nodeFlags = job.workload === undefined ? ['--expose-gc', '--max-old-space-size=4096'] : [];
  return JSON.parse(
    (await execute(flags.runtime, [...nodeFlags, ...args], { timeout: 120_000 })).stdout,
  );
}

async function startSeeded(tls: boolean): Promise<Server> {
  const server = await startServer({ flavor, tls });
  for (const [name, ...args] of SEED) await server.call(name, ...args);
  return server;
}

async function startSeededCluster(): Promise<Target & { stop(): Promise<void> }> {
  // A generous node timeout, since every core is busy.
  const cluster = await startCluster({ flavor, nodeTimeout: 15_000 });
  for (const [index, key] of KEYS.entries()) await cluster.call('SET', key, VALUES[index]);
  const { host, port } = cluster.nodes[0];
  return { host, port, cluster: true, stop: () => cluster.stop() };
}

/** The C client on one connection, with as many commands in a pipeline as there are callers. */
async function measureCeiling(
  { ceiling, inFlight }: Workload,
  { host, port }: Target,
  count: number,
): Promise<number | undefined> {
  if (!ceiling) return undefined;
  const { command, args } = await findExecutable('redis-benchmark');
  // It may report a failure if the count is no multiple of the pipeline.
  const requests = Math.ceil(count / inFlight) * inFlight;
  const options = ['-h', host, '-p', port, '-c', 1, '-P', inFlight, '-n', requests, '--csv'].map(
    String,
  );
  const { stdout } = await execute(command, [...args, ...options, ...ceiling]);
  return Number(stdout.trim().split('\n').at(-1)!.split('","')[1]);
}

/** What the client connects to, if not the plain server. */
function startOwn({ server, disturbance, style }: Workload, plain: Server) {
  if (disturbance) return DISTURBANCES[disturbance](plain);
  if (style === 'once') return startServer({ flavor });
  if (server) return server === 'cluster' ? startSeededCluster() : startSeeded(true);
  return undefined;
}

async function measure(workload: Workload, clients: string[], plain: Server): Promise<Row> {
  process.stderr.write(`${titleOf(workload)} `);
  const own = await startOwn(workload, plain);
  const { host, port } = own ?? plain;
  const target = {
    host,
    port,
    cluster: workload.server === 'cluster',
    style: workload.style,
    ca: (own as Server | undefined)?.tls?.ca.toString(),
  };
  const runs = clients.map((): Measurement[] => []);
  // Interleaved, so that a slow spell of the machine hits every client alike.
  for (let run = 0; run < Number(flags.runs); run++) {
    for (const [index, client] of clients.entries()) {
      runs[index].push(
        await runJob({
          client,
          target,
          workload: WORKLOADS.findIndex((it) => titleOf(it) === titleOf(workload)),
        }),
      );
      await plain.call('DEL', 'queue');
      // Records that are left would hide the memory of the next run's.
      if (workload.style === 'once') await (own as Server).call('FLUSHALL');
      process.stderr.write('.');
    }
  }
  const results = Object.fromEntries(
    clients.map((client, index) => [client, medians(runs[index])]),
  );
  const ceiling = await measureCeiling(workload, target, results[KEYRAIL].perSecond * 2);
  await own?.stop();
  process.stderr.write('\n');
  return { workload, results, ceiling };
}

async function queueTable({ host, port }: Server): Promise<string> {
  const clients = clientsFor(undefined);
  const bytes: number[] = [];
  for (const client of clients) {
    const runs: number[] = [];
    while (runs.length < Number(flags.runs))
      runs.push(await runJob({ client, target: { host, port } }));
    bytes.push(median(runs));
  }
  const row = [
    'bytes per command',
    ...bytes.map(figure),
    ratio(bytes[0] / Math.min(...bytes.slice(flags.baseline ? 2 : 1))),
  ];
  return table(['a million queued', ...clients, 'to best peer'], [row]);
}

async function cacheTable(server: Server): Promise<string> {
  const { results } = await measure(
    { ...WORKLOADS[0], ceiling: undefined },
    [KEYRAIL, CACHING, ...(flags.baseline ? [BASELINE, BASELINE_CACHING] : [])],
    server,
  );
  const rowOf = (title: string, ...clients: string[]): string[] => {
    const [roundTrip, hit] = clients.map((client) => 1e6 / results[client].perSecond);
    return [title, figure(roundTrip), figure(hit), ratio(roundTrip / hit)];
  };
  return table(
    ['one caller', 'round trip', 'cache hit', 'ratio'],
    [
      rowOf('µs per GET', KEYRAIL, CACHING),
      ...(flags.baseline ? [rowOf('baseline', BASELINE, BASELINE_CACHING)] : []),
    ],
  );
}

async function main(): Promise<void> {
  buildSync({
    entryPoints: [`${__dirname}/worker.ts`],
    outfile: WORKER,
    bundle: true,
    platform: 'node',
  });
  installDropIn();
  const runtime = (await execute(flags.runtime, ['--version'])).stdout.trim();
  const server = await startSeeded(false);
  const rows: Row[] = [];
  for (const workload of WORKLOADS.filter((it) => isWanted(titleOf(it)))) {
    rows.push(await measure(workload, clientsFor(workload.style), server));
  }
  const sections = [
    `${basename(flags.runtime)} ${runtime}, ${flavor.split('-')[0]} ${server.version}, ${cpus().length} cores of ${cpus()[0].model}; ` +
      `medians of ${flags.runs} runs of ${flags.seconds} s`,
    rows.length > 0 && throughputTable(rows),
    rows.length > 0 && costTable(rows),
    rows.length > 0 && flags.baseline && baselineTable(rows),
    ...rows.filter(({ workload }) => workload.style === 'once').map(serverTable),
    isWanted('queue') && (await queueTable(server)),
    isWanted('cache') && (await cacheTable(server)),
    isWanted('load') && loadTimeTable(),
  ];
  console.log(`\n${sections.filter(Boolean).join('\n\n')}`);
  if (flags.chart) writeFileSync(flags.chart, drawChart(rows));
}

main()
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  })
  .finally(releaseAll);
