// Keeps clients under load on a real cluster and a real Sentinel set while their servers fail.
import { once } from 'node:events';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import {
  ALL_FLAVORS,
  isInNamespace,
  releaseAll,
  spawnInNamespace,
  startHost,
  whyNoNamespaces,
  type Flavor,
} from '@keyrail/test-utils';
import { auditJournals, journalKey } from './checks/order';
import { countStaleReads } from './checks/replica-reads';
import { fixedKeys, MEMBERS, setKey } from './checks/scans';
import { deployCluster, deploySentinels, type Deployment } from './deployments';
import { CLIENTS, type ClientName } from './drivers';
import { audit, BUCKETS, constantKey, constantOf, ledgerKey, lostWrites } from './ledger';
import type { Findings } from './load';
import {
  faultTable,
  listBreaches,
  listErrors,
  summaryTable,
  type Figures,
  type Row,
} from './report';
import { inflictFaults, NETWORK_SHARE, type Schedule } from './schedule';
import { countByFault } from './tally';
import { Worker } from './worker';

const USAGE = `npm run soak -- [--minutes 10] [--seed 1] [--clients ${CLIENTS}] [--rate 1000] [--flavor ${ALL_FLAVORS.join('|')}] [--faults pattern] [--baseline folder]`;
/** Longer than Keyrail's `stallTimeout` and `offlineTimeout` together. */
const GRACE_SECONDS = 45;
/** For starting, for the last fault and for the grace. Past it, the soak itself is stuck. */
const OVERTIME_SECONDS = 240;

interface Plan extends Schedule {
  clients: ClientName[];
  rate: number;
  flavor?: Flavor;
  baseline?: string;
}

function readPlan(): Plan {
  const text = (value: string) => ({ type: 'string', default: value }) as const;
  const { values } = parseArgs({
    options: {
      minutes: text('10'),
      seed: text('1'),
      clients: text('keyrail'),
      rate: text('1000'),
      flavor: { type: 'string' },
      faults: text(''),
      baseline: { type: 'string' },
    },
  });
  const positive = (name: 'minutes' | 'seed' | 'rate', max: number): number => {
    const value = Number(values[name]);
    if (value > 0 && value <= max) return value;
    throw new Error(`--${name} must be a number above 0, and ${max} at most`);
  };
  const clients = [...new Set(values.clients!.split(','))] as ClientName[];
  const unknown = clients.find((client) => !CLIENTS.includes(client));
  if (unknown !== undefined) throw new Error(`--clients does not know "${unknown}"`);
  if (clients.includes('baseline') !== (values.baseline !== undefined)) {
    throw new Error('The client baseline and --baseline, the folder of its build, go together');
  }
  const flavor = ALL_FLAVORS.find((known) => known === values.flavor);
  if (flavor !== values.flavor) throw new Error(`--flavor does not know "${values.flavor}"`);
  return {
    // Within these bounds, a write that runs twice still fits its cell of the ledger.
    seconds: positive('minutes', 1440) * 60,
    rate: positive('rate', 20_000),
    seed: positive('seed', 2 ** 32 - 1),
    clients,
    flavor,
    faults: new RegExp(values.faults!),
    baseline: values.baseline && resolve(values.baseline),
  };
}

const maxSecondsOf = ({ seconds }: Plan): number =>
  seconds * (1 + NETWORK_SHARE) + OVERTIME_SECONDS;

function perBucket<Result>(action: (bucket: number) => Promise<Result>): Promise<Result[]> {
  return Promise.all(Array.from({ length: BUCKETS }, (_, bucket) => action(bucket)));
}

/** Puts in place, on every node, what the load expects to find. */
async function populate(deployment: Deployment): Promise<void> {
  await perBucket(async (bucket) => {
    const primary = await deployment.primaryOf(constantKey(bucket));
    await primary.call('SET', constantKey(bucket), constantOf(bucket));
    await primary.call('MSET', ...fixedKeys(bucket).flatMap((key) => [key, '']));
    await primary.call('SADD', setKey(bucket), ...MEMBERS);
  });
  await deployment.replicated();
}

/** Compares what a client saw with the data that has survived. */
async function judge(
  deployment: Deployment,
  client: ClientName,
  findings: Findings,
): Promise<Figures> {
  const read = (keyOf: typeof ledgerKey): Promise<Buffer[]> =>
    perBucket(async (bucket) => {
      const key = keyOf(client, bucket);
      const bytes = await (await deployment.primaryOf(key)).callBuffer('GET', key);
      return (bytes as Buffer | null) ?? Buffer.alloc(0);
    });
  const ledger = await read(ledgerKey);
  const writes = audit(findings.told, ledger);
  const { reordered, repeated } = auditJournals(findings.journalled, await read(journalKey));
  const staleReads = countStaleReads(findings.replicaMisses, ledger);
  const lostByFault = countByFault(findings.books, lostWrites(findings.told, ledger));
  const doubled = writes.doubled + repeated;
  return { ...findings, ...writes, doubled, reordered, staleReads, lostByFault };
}

async function soak(deployment: Deployment, plan: Plan): Promise<Row[]> {
  const { clients, rate, baseline } = plan;
  await populate(deployment);
  const limits = { rate, maxSeconds: maxSecondsOf(plan), graceSeconds: GRACE_SECONDS };
  const workers = clients.map(
    (client) => new Worker({ client, target: deployment.target, baseline, ...limits }),
  );
  await Promise.all(workers.map((worker) => worker.warm()));
  const faults = await inflictFaults(deployment, plan, (notice) =>
    Promise.all(workers.map((worker) => worker.tell(notice))),
  );
  return Promise.all(
    clients.map(async (client, index) => {
      const findings = await workers[index].finish().catch((error: Error) => error);
      const figures =
        findings instanceof Error ? findings : await judge(deployment, client, findings);
      return { client, deployment: deployment.title, faults, figures };
    }),
  );
}

/** Runs this program again with a network of its own, and gives its exit code. */
async function rerunInNamespace({ baseline }: Plan): Promise<number> {
  const args = [...process.execArgv, ...process.argv.slice(1)];
  // It starts in the project's folder. Of two flags, the last counts.
  if (baseline) args.push('--baseline', baseline);
  const child = await spawnInNamespace({ command: process.execPath, args });
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  const [code] = await once(child, 'close');
  await releaseAll();
  return code ?? 2;
}

async function main(plan: Plan): Promise<number> {
  const obstacle = isInNamespace() ? undefined : await whyNoNamespaces();
  if (!obstacle && !isInNamespace()) return rerunInNamespace(plan);
  const caveat = obstacle && `No packets are dropped, for lack of network namespaces: ${obstacle}.`;
  if (caveat) console.error(caveat);

  const limit = maxSecondsOf(plan) * 1000;
  setTimeout(abort, limit, new Error('The soak did not end in time')).unref();
  const deployments = await Promise.all(
    [deployCluster, deploySentinels].map(async (deploy) =>
      deploy(plan.flavor, obstacle ? undefined : await startHost()),
    ),
  );
  const names = deployments.flatMap(({ faults }) => Object.keys(faults));
  if (!names.some((name) => plan.faults.test(name))) {
    abort(`--faults matches none of: ${[...new Set(names)].join(', ')}`);
  }
  const groups = await Promise.all(deployments.map((each) => soak(each, plan)));
  const rows = groups.flat();
  await releaseAll();

  const [{ flavor, version }] = deployments[0].servers;
  const breaches = listBreaches(rows);
  const paragraphs = [
    `${plan.seconds / 60} min, seed ${plan.seed}, ${plan.rate} operations a second for each row. ` +
      `${flavor.replace(/-.*/, '')} ${version}, Node ${process.version}, ` +
      `${cpus().length} × ${cpus()[0].model}.`,
    caveat,
    summaryTable(rows),
    ...groups.map(faultTable),
    listErrors(rows).join('\n'),
    breaches.map((breach) => `FAILED. ${breach}`).join('\n'),
  ];
  console.log(`\n${paragraphs.filter(Boolean).join('\n\n')}`);
  return breaches.length > 0 ? 1 : 0;
}

/** Exiting takes the servers and the workers along. */
function abort(reason: unknown): never {
  console.error(reason);
  process.exit(2);
}

try {
  main(readPlan()).then((code) => (process.exitCode = code), abort);
} catch (error) {
  abort(`${(error as Error).message}\n${USAGE}`);
}
