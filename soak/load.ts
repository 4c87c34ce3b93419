// One client under a paced load, in a process of its own. `Worker` is the other end.
import { on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { Migrations } from './checks/migrations';
import { OrderCheck } from './checks/order';
import { ReplicaReadCheck } from './checks/replica-reads';
import { ScanCheck } from './checks/scans';
import { connect, type ClientName, type Driver, type Target } from './drivers';
import { BUCKETS, constantKey, constantOf, ledgerKey, Told, toWrite } from './ledger';
import { Tally, type Access, type Books } from './tally';

export interface Order {
  client: ClientName;
  target: Target;
  /** The folder of the build that the client `baseline` is. */
  baseline?: string;
  /** Operations a second. */
  rate: number;
  /** The load stops by itself after this long, if nobody has stopped it. */
  maxSeconds: number;
  /** How long the last promises get to settle. */
  graceSeconds: number;
}

/** What a running load is told. It answers each, and `'stop'` with its findings. */
export type Notice =
  | { type: 'fault'; name: string }
  | { type: 'migration'; bucket: number }
  | { type: 'begin-checkpoint' | 'end-checkpoint' | 'stop' };

export interface Findings {
  operations: number;
  books: Books;
  wrongReplies: number;
  unsettled: number;
  /** Uncaught exceptions and unhandled rejections. */
  crashes: number;
  /** In bytes, from the end of the warm-up to the end, after a full collection each. */
  heapGrowth: number;
  /** A value of `Told` for each write. */
  told: Uint8Array;
  /** For each write to a journal, 1 if it was acknowledged. */
  journalled: Uint8Array;
  /** For each write that reads from replicas did not see, how many did not. */
  replicaMisses: Map<number, number>;
  /** Those that ended normally. */
  scans: number;
  incompleteScans: number;
}

const TICK = 10;
const WARM_UP = 3000;
/** With so many operations unsettled the load holds back, as an application's would. */
const MAX_UNSETTLED = 50_000;
/** The ms between one scan's end and the next one's start. */
const BETWEEN_SCANS = 100;

const MIX = [
  'read',
  'write',
  'replica',
  'read',
  'write',
  'journal',
  'journal',
  'read',
  'replica',
  'transaction',
] as const;

type Kind = (typeof MIX)[number];

class Load {
  readonly findings: Findings;
  readonly #order: Order;
  readonly #driver: Driver;
  readonly #lastSuccess = new Float64Array(BUCKETS).fill(performance.now());
  readonly #timer: NodeJS.Timeout;
  readonly #migrations = new Migrations();
  readonly #tally: Tally;
  readonly #journals: OrderCheck;
  readonly #replicaReads: ReplicaReadCheck;
  readonly #scans: ScanCheck;
  #reads = 0;
  #writes = 0;
  #stopped = Infinity;

  constructor(order: Order, driver: Driver) {
    this.#order = order;
    this.#driver = driver;
    const maxOperations = Math.ceil(order.rate * order.maxSeconds);
    this.#tally = new Tally(maxOperations);
    this.#journals = new OrderCheck(driver, order.client, maxOperations);
    this.#replicaReads = new ReplicaReadCheck(driver, order.client, this.#migrations);
    this.#scans = new ScanCheck(driver, this.#migrations);
    this.findings = {
      operations: 0,
      books: this.#tally,
      wrongReplies: 0,
      unsettled: 0,
      crashes: 0,
      heapGrowth: 0,
      // Made in full now, and outside the heap, so that the books are no part of its growth.
      told: new Uint8Array(maxOperations),
      journalled: new Uint8Array(),
      replicaMisses: this.#replicaReads.misses,
      scans: 0,
      incompleteScans: 0,
    };
    const start = performance.now();
    let offered = 0;
    this.#timer = setInterval(() => {
      const seconds = Math.min((performance.now() - start) / 1000, order.maxSeconds);
      for (; offered < seconds * order.rate; offered++) {
        if (this.findings.unsettled >= MAX_UNSETTLED) continue;
        const kind = MIX[this.findings.operations++ % MIX.length];
        const access = kind === 'read' || kind === 'replica' ? 'read' : 'write';
        void this.#track(this.#operate(kind), access, kind === 'replica' ? 'from a replica, ' : '');
      }
    }, TICK);
    void this.#keepScanning(() => this.#scans.scanKeys());
    void this.#keepScanning((round) => this.#scans.scanSet(round % BUCKETS));
  }

  hear(notice: Notice): void {
    if (notice.type === 'fault') {
      this.#tally.begin(notice.name);
    } else if (notice.type === 'migration') {
      this.#migrations.begin(notice.bucket);
    } else if (notice.type === 'begin-checkpoint') {
      this.#replicaReads.beginCheckpoint();
    } else {
      this.#replicaReads.endCheckpoint();
      this.#migrations.end();
    }
  }

  async stop(): Promise<void> {
    const { findings } = this;
    clearInterval(this.#timer);
    this.#stopped = performance.now();
    const deadline = this.#stopped + this.#order.graceSeconds * 1000;
    while (findings.unsettled > 0 && performance.now() < deadline) await sleep(50);
    this.#tally.pause(this.#stopped - Math.min(...this.#lastSuccess));
    findings.told = findings.told.subarray(0, this.#writes);
    findings.journalled = this.#journals.acknowledged;
    findings.scans = this.#scans.scans;
    findings.incompleteScans = this.#scans.incomplete;
  }

  async #track(operation: Promise<void>, access: Access, label: string): Promise<void> {
    const { findings } = this;
    findings.unsettled++;
    try {
      await operation;
    } catch (error) {
      this.#tally.reject(access, label + causeOf(error));
    }
    findings.unsettled--;
  }

  async #keepScanning(scan: (round: number) => Promise<void>): Promise<void> {
    for (let round = 0; this.#stopped === Infinity; round++) {
      await this.#track(scan(round), 'read', 'in a scan, ');
      await sleep(BETWEEN_SCANS);
    }
  }

  async #operate(kind: Kind): Promise<void> {
    const { findings } = this;
    if (kind === 'journal') return this.#journals.write();
    if (kind === 'replica') {
      if (!(await this.#replicaReads.read())) findings.wrongReplies++;
      return;
    }
    const bucket = await (kind === 'read' ? this.#read() : this.#write(kind === 'transaction'));
    const time = Math.min(performance.now(), this.#stopped);
    this.#tally.pause(time - this.#lastSuccess[bucket]);
    this.#lastSuccess[bucket] = time;
  }

  async #read(): Promise<number> {
    // Half a round away from the writes, so that each bucket is visited evenly.
    const bucket = (this.#reads++ + BUCKETS / 2) % BUCKETS;
    const reply = await this.#driver.read(constantKey(bucket));
    if (reply !== constantOf(bucket)) this.findings.wrongReplies++;
    return bucket;
  }

  async #write(inTransaction: boolean): Promise<number> {
    const { told } = this.findings;
    const id = this.#writes++;
    const write = toWrite(id);
    const { bucket, amount } = write;
    const key = ledgerKey(this.#order.client, bucket);
    try {
      const reply = await (inTransaction
        ? this.#driver.transact(key, write, constantKey(bucket))
        : this.#driver.write(key, write));
      const runs = Math.max(1, Math.round(Number([reply].flat(2)[0]) / amount));
      const sums = [amount * runs];
      const isOwn = isDeepStrictEqual(reply, inTransaction ? [sums, constantOf(bucket)] : sums);
      if (isOwn) told[id] = runs === 1 ? Told.done : Told.doneTwice;
      else this.findings.wrongReplies++;
      this.#tally.acknowledge(id);
      this.#replicaReads.acknowledge(id);
      return bucket;
    } catch (error) {
      told[id] = Object(error).mayHaveRun === false ? Told.notRun : Told.maybe;
      throw error;
    }
  }
}

function causeOf(error: unknown): string {
  const { code, message, constructor, mayHaveRun } = Object(error);
  const name = code ?? (String(message).replace(/\d+/g, 'N').slice(0, 50) || constructor.name);
  return mayHaveRun === false ? `${name} (not run)` : name;
}

function heapUsed(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

async function main(): Promise<void> {
  process.on('disconnect', () => process.exit());
  const order: Order = JSON.parse(process.argv[2]);
  const load = new Load(order, await connect(order.client, order.target, order.baseline));
  const { findings } = load;
  process.on('uncaughtException', (error) => {
    if (findings.crashes++ === 0) console.error(`${order.client} would have crashed:`, error);
  });
  await sleep(WARM_UP);
  const baseline = heapUsed();
  process.send!('warm');
  for await (const [notice] of on(process, 'message') as AsyncIterable<[Notice]>) {
    if (notice.type === 'stop') break;
    load.hear(notice);
    process.send!('heard');
  }
  await load.stop();
  findings.heapGrowth = heapUsed() - baseline;
  process.send!(findings);
}

void main();
