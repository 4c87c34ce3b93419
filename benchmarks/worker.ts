// Measures one client on one workload, in a process of its own, and prints the result as JSON.
import { writeSync } from 'node:fs';
import { connect } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { CLIENTS, type Driver, type Target } from './clients';
import { KEYS, VALUES } from './data';
import { readServer } from './server-cost';
import { WORKLOADS, type Operation } from './workloads';

export interface Job {
  client: string;
  target: Target;
  /** An index into `WORKLOADS`. Without it, the job is to weigh a million queued commands. */
  workload?: number;
  seconds: number;
}

export interface Measurement {
  perSecond: number;
  /** In microseconds, like the next two. */
  cpu: number;
  p50: number;
  p99: number;
  peakMiB: number;
  /** For the style `once`: the server's µs for each operation, and the KiB that it has gained. */
  serverCpu?: number;
  serverKiB?: number;
}

const WARM_UP = 500;
/** Reading the clock for every call would cost as much as a tenth of a fast one. It is a prime. */
const SAMPLE_EVERY = 17;
/** Up to so many calls are all timed, or a slow workload would have too few samples. */
const FEW = 1000;
const QUEUED = 1_000_000;

let done = 0;
let latencies: number[] = [];

async function callForever(
  driver: Driver,
  { call, isRight }: Operation,
  index: number,
): Promise<never> {
  for (; ; index++) {
    const start = done < FEW || index % SAMPLE_EVERY === 0 ? performance.now() : 0;
    const reply = await call(driver, index);
    if (!isRight(reply as never, index))
      throw new Error(`Wrong reply: ${String(reply).slice(0, 80)}`);
    if (start !== 0) latencies.push(performance.now() - start);
    // A caller that is served from a cache would never let the timers run.
    if (++done % 65_536 === 0) await nextTurn();
  }
}

/** A bare socket publishes ready-made bursts, a few ahead, so no other client takes a core. */
async function receiveForever(driver: Driver, { host, port }: Target): Promise<void> {
  const burst = 1000;
  const publish = `*3\r\n$7\r\nPUBLISH\r\n$4\r\nnews\r\n$${VALUES[2].length}\r\n${VALUES[2]}\r\n`;
  const commands = Buffer.from(publish.repeat(burst));
  const publisher = connect(port, host).setNoDelay().resume();
  await driver.subscribe('news', (message) => {
    if (message !== VALUES[2]) throw new Error(`Wrong message: ${message}`);
    if (++done % burst === 0) publisher.write(commands);
  });
  publisher.write('CLIENT REPLY OFF\r\n');
  for (let ahead = 0; ahead < 4; ahead++) publisher.write(commands);
}

async function measure(driver: Driver, { workload, target, seconds }: Job): Promise<Measurement> {
  const { operation, inFlight, style } = WORKLOADS[workload!];
  const askServer = () => (style === 'once' ? readServer(target) : undefined);
  const idle = await askServer();
  if (!operation) await receiveForever(driver, target);
  else
    for (let caller = 0; caller < inFlight; caller++)
      void callForever(driver, operation, caller * 37);

  await sleep(WARM_UP);
  const warm = await askServer();
  latencies = [];
  const before = { done, time: performance.now(), cpu: process.cpuUsage() };
  await sleep(seconds * 1000);
  const { user, system } = process.cpuUsage(before.cpu);
  const count = done - before.done;
  const perSecond = (count / (performance.now() - before.time)) * 1000;
  const loaded = await askServer();
  latencies.sort((a, b) => a - b);
  const percentile = (share: number): number =>
    latencies[Math.floor(latencies.length * share)] * 1000;
  const peakMiB = process.resourceUsage().maxRSS / 1024;
  return {
    perSecond,
    cpu: (user + system) / count,
    p50: percentile(0.5),
    p99: percentile(0.99),
    peakMiB,
    ...(loaded && {
      serverCpu: (loaded.cpu - warm!.cpu) / count,
      serverKiB: (loaded.memory - idle!.memory) / 1024,
    }),
  };
}

/** The bytes that each of a million commands holds, when they are all issued in one tick. */
function weighQueue(driver: Driver): number {
  const used = (): number => {
    gc!();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const replies = new Array<Promise<unknown>>(QUEUED).fill(Promise.resolve());
  const before = used();
  for (let index = 0; index < QUEUED; index++)
    replies[index] = driver.get(KEYS[index % KEYS.length]);
  const bytes = (used() - before) / QUEUED;
  // The promises are a part of the weight, so they have to be alive up to here.
  return replies.length === QUEUED ? bytes : NaN;
}

async function main(job: Job): Promise<void> {
  const driver = await CLIENTS[job.client](job.target);
  const result = await (job.workload === undefined ? weighQueue(driver) : measure(driver, job));
  writeSync(1, JSON.stringify(result));
  process.exit();
}

void main(JSON.parse(process.argv[2]));
