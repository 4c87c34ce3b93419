import { setTimeout as sleep } from 'node:timers/promises';
import type { Driver, Style } from './clients';
import { FIELDS, JSON_100K, KEYS, KIB_4, MEMBERS, MIB_4, TEXT_KEYS, TEXTS, VALUES } from './data';

export interface Operation<Reply = never> {
  call(driver: Driver, index: number): Promise<unknown>;
  /** Reads the whole reply, so that no client gains by putting work off. */
  isRight(reply: Reply, index: number): boolean;
}

export interface Workload {
  readonly name: string;
  /** How many callers each await one call after another. */
  readonly inFlight: number;
  /** How the client is used, if not as a plain one. That also decides who its peers are. */
  readonly style?: Style;
  readonly server?: 'tls' | 'cluster';
  /** What stands between the client and its server. */
  readonly disturbance?: 'latency' | 'script';
  /** Without it, the client subscribes and messages are counted. */
  readonly operation?: Operation;
  /** The same command for `redis-benchmark`. */
  readonly ceiling?: string[];
}

/** In ms, for the workloads that have a disturbance. */
export const ROUND_TRIP = 50;
export const SCRIPT_TAKES = 50;
export const SCRIPT_EVERY = 200;

const MASK = KEYS.length - 1;
const [KEYS_10, KEYS_100] = [KEYS.slice(0, 10), KEYS.slice(0, 100)];

function areValues(reply: unknown[], length: number): boolean {
  for (let index = 0; index < length; index++) if (reply[index] !== VALUES[index]) return false;
  return reply.length === length;
}

function areFields(reply: Record<string, string>, length: number): boolean {
  for (let index = 0; index < length; index++)
    if (reply[FIELDS[index]] !== VALUES[index]) return false;
  return true;
}

const operation = <Reply>(
  call: Operation['call'],
  isRight: Operation<Reply>['isRight'],
): Operation => ({ call, isRight });
const isOk = (reply: unknown): boolean => reply === 'OK';
const isCount = (reply: number): boolean => reply > 0;

const ping = operation(
  (driver) => driver.ping(),
  (reply) => reply === 'PONG',
);
const get = operation(
  (driver, index) => driver.get(KEYS[index & MASK]),
  (reply, index) => reply === VALUES[index & MASK],
);
/** Callers that wait for nothing else fall into step, and then none calls while a reply is due. */
const getAfterPause = operation(
  (driver, index) => sleep(index % 20).then(() => get.call(driver, index)),
  get.isRight,
);
const getText = operation(
  (driver, index) => driver.get(TEXT_KEYS[index & MASK]),
  (reply, index) => reply === TEXTS[index & MASK],
);
const getBuffer = operation<Buffer>(
  (driver, index) => driver.getBuffer(KEYS[index & MASK]),
  (reply, index) =>
    reply.length === VALUES[index & MASK].length && reply[0] === VALUES[index & MASK].charCodeAt(0),
);
const set = operation(
  (driver, index) => driver.set(KEYS[index & MASK], VALUES[index & MASK]),
  isOk,
);
const incr = operation((driver) => driver.incr('counter'), isCount);
const lRange = (length: number): Operation =>
  operation<string[]>(
    (driver) => driver.lRange('list', length - 1),
    (reply) => areValues(reply, length),
  );
const hGetAll = (key: string, length: number): Operation =>
  operation<Record<string, string>>(
    (driver) => driver.hGetAll(key),
    (reply) => areFields(reply, length),
  );
const mGet = (keys: string[]): Operation =>
  operation<string[]>(
    (driver) => driver.mGet(keys),
    (reply) => areValues(reply, keys.length),
  );

const MIXED = [
  get,
  set,
  incr,
  getText,
  hGetAll('profile', 5),
  lRange(10),
  getBuffer,
  mGet(KEYS.slice(0, 3)),
  operation(
    (driver) => driver.get('missing'),
    (reply) => reply === null,
  ),
  operation((driver, index) => driver.setWithExpiry('session', VALUES[index & MASK]), isOk),
  operation((driver) => driver.exists('hash'), isCount),
  operation(
    (driver) => driver.hGet('hash', FIELDS[1]),
    (reply) => reply === VALUES[1],
  ),
  operation<string[]>(
    (driver) => driver.sMembers('tags'),
    (reply) => reply.length === 5 && reply.includes(VALUES[4]),
  ),
  operation(
    (driver) => driver.zScore('scores', 'member'),
    (reply) => Number(reply) === 1.5,
  ),
];

const GET = ['GET', KEYS[2]];

/** What programs written for ioredis do. */
const IOREDIS_WORKLOADS: Workload[] = [
  { name: 'GET', inFlight: 64, operation: get },
  {
    name: 'pipeline of 100',
    inFlight: 4,
    operation: operation<string[]>(
      (driver) => driver.getInPipeline(KEYS_100),
      (reply) => areValues(reply, 100),
    ),
  },
  { name: 'HGETALL of 50', inFlight: 64, operation: hGetAll('hash', 50) },
  {
    name: 'defined script',
    inFlight: 64,
    operation: operation((driver, index) => driver.getByScript!(KEYS[index & MASK]), get.isRight),
  },
  {
    name: 'BullMQ job',
    inFlight: 32,
    operation: operation(
      (driver, index) => driver.runJob!(index),
      (reply, index) => reply === index + 1,
    ),
  },
];

export const WORKLOADS: Workload[] = [
  { name: 'GET', inFlight: 1, operation: get, ceiling: GET },
  { name: 'GET', inFlight: 64, operation: get, ceiling: GET },
  { name: 'SET', inFlight: 64, operation: set, ceiling: ['SET', KEYS[2], VALUES[2]] },
  { name: 'GET', inFlight: 1000, operation: get, ceiling: GET },
  {
    name: 'GET of non-ASCII text',
    inFlight: 64,
    operation: getText,
    ceiling: ['GET', TEXT_KEYS[2]],
  },
  {
    name: 'HGETALL of 50',
    inFlight: 64,
    operation: hGetAll('hash', 50),
    ceiling: ['HGETALL', 'hash'],
  },
  {
    name: 'LRANGE of 100',
    inFlight: 64,
    operation: lRange(100),
    ceiling: ['LRANGE', 'list', '0', '99'],
  },
  {
    name: 'MGET of 100',
    inFlight: 64,
    operation: mGet(KEYS_100),
    ceiling: ['MGET', ...KEYS_100],
  },
  {
    name: 'MULTI of 10',
    inFlight: 16,
    operation: operation<string[]>(
      (driver) => driver.getInMulti(KEYS_10),
      (reply) => areValues(reply, 10),
    ),
  },
  {
    name: 'SET of 4 KiB',
    inFlight: 64,
    operation: operation((driver) => driver.set('page', KIB_4), isOk),
    ceiling: ['SET', 'page', KIB_4],
  },
  {
    name: 'GET of 4 MiB',
    inFlight: 1,
    operation: operation(
      (driver) => driver.get('large'),
      (reply) => reply === MIB_4,
    ),
    ceiling: ['GET', 'large'],
  },
  { name: 'cluster GET', inFlight: 256, operation: get, server: 'cluster' },
  { name: 'messages received', inFlight: 1 },
  { name: 'PING', inFlight: 64, operation: ping, ceiling: ['PING'] },
  { name: 'INCR', inFlight: 64, operation: incr, ceiling: ['INCR', 'counter'] },
  {
    name: 'LPUSH',
    inFlight: 64,
    operation: operation((driver, index) => driver.lPush('queue', VALUES[index & MASK]), isCount),
    ceiling: ['LPUSH', 'queue', VALUES[2]],
  },
  {
    name: 'LRANGE of 10',
    inFlight: 64,
    operation: lRange(10),
    ceiling: ['LRANGE', 'list', '0', '9'],
  },
  { name: 'GET as a Buffer', inFlight: 64, operation: getBuffer, ceiling: GET },
  { name: 'GET over TLS', inFlight: 64, operation: get, server: 'tls' },
  {
    name: `${MIXED.length} commands mixed`,
    inFlight: 64,
    operation: operation<never>(
      (driver, index) => MIXED[index % MIXED.length].call(driver, index),
      (reply, index) => MIXED[index % MIXED.length].isRight(reply, index),
    ),
  },
  {
    name: 'ZRANGE of 100 with scores',
    inFlight: 64,
    operation: operation<{ value: string; score: number }[]>(
      (driver) => driver.zRangeWithScores('ranking'),
      (reply) =>
        MEMBERS.every(
          (member, index) => reply[index].value === member && reply[index].score === index + 0.5,
        ),
    ),
  },
  {
    name: 'GET of 100 kB of JSON',
    inFlight: 8,
    operation: operation(
      (driver) => driver.get('json'),
      (reply) => reply === JSON_100K,
    ),
  },
  {
    name: 'SET of 100 kB of JSON',
    inFlight: 8,
    operation: operation((driver) => driver.set('json', JSON_100K), isOk),
  },
  {
    name: 'LPUSH then BRPOP',
    inFlight: 1,
    operation: operation(
      (driver, index) =>
        driver.lPush('queue', VALUES[index & MASK]).then(() => driver.brPop('queue')),
      get.isRight,
    ),
  },
  { name: 'cluster mGet of 100', inFlight: 4, operation: mGet(KEYS_100), server: 'cluster' },
  { name: 'GET with a timeout', inFlight: 64, operation: get, style: 'timeout' },
  { name: 'GET on a pool of 8', inFlight: 64, operation: get, style: 'pool' },
  { name: 'INCR with exactlyOnce', inFlight: 64, operation: incr, style: 'once' },
  // Many callers, so that a limit on what may be in flight would show.
  {
    name: `GET with ${ROUND_TRIP} ms of latency`,
    inFlight: 1000,
    operation: get,
    disturbance: 'latency',
  },
  {
    name: `GET with ${ROUND_TRIP} ms of latency, unevenly`,
    inFlight: 64,
    operation: getAfterPause,
    disturbance: 'latency',
  },
  { name: 'GET beside a slow script', inFlight: 64, operation: get, disturbance: 'script' },
  ...(['view', 'drop-in'] as const).flatMap((style) =>
    IOREDIS_WORKLOADS.map((it) => ({ ...it, name: `ioredis ${style}: ${it.name}`, style })),
  ),
];

export const titleOf = ({ name, inFlight, operation }: Workload): string =>
  operation ? `${name}, ${inFlight}` : name;
