// What a run of the model test does, as plain data: fast-check makes it up, shrinks it and prints it.
import fc from 'fast-check';
import type { RedisClientOptions } from 'keyrail';

export const DATABASES = [0, 1, 2];
export const CHANNELS = ['news', 'sport'];
export const USERS = ['default', 'alice', 'bob', 'no-multi'] as const;
export const PASSWORD = 'secret';

const step = <Action extends string, Fields extends object>(
  action: Action,
  fields: { [Name in keyof Fields]: fc.Arbitrary<Fields[Name]> } = {} as never,
) =>
  fc.record({ action: fc.constant(action), ...fields }, { noNullPrototype: true }) as fc.Arbitrary<
    { action: Action } & Fields
  >;

const weighted = <Value>(weight: number, arbitrary: fc.Arbitrary<Value>) => ({ weight, arbitrary });

const direction = fc.constantFrom('toClient' as const, 'toServer' as const);
const channel = fc.constantFrom(...CHANNELS);
const commandName = fc.constantFrom(
  ...'HINCRBY APPEND GET MULTI EXEC WATCH BLPOP EVALSHA SUBSCRIBE UNSUBSCRIBE PING WAIT'.split(' '),
  ...'SELECT SELECT AUTH HELLO RESET'.split(' '),
);
/** The server has no database 99, and knows no `stranger`. */
const database = fc.constantFrom(...DATABASES, ...DATABASES, 99);
const user = fc.constantFrom(...USERS, 'alice', 'bob', 'stranger');

/** What a task leaves on a leased connection. The next user must not notice it. */
const litter = fc.constantFrom(
  ['SELECT', '3'],
  ['AUTH', 'bob', PASSWORD],
  ['RESET'],
  ['MULTI'],
  ['WATCH', 'key'],
  ['BLPOP', 'key', '0.02'],
);

const IN_ORDER = ['plain', 'plain', 'plain', 'plain', 'abortable', 'timed'] as const;
/** How a command is called. */
const manner = fc.constantFrom(...IN_ORDER, 'isolated', 'asap');
/** How a change of state is called. */
const inOrder = fc.constantFrom(...IN_ORDER);

const fault = fc.oneof(
  weighted(2, step('cut')),
  weighted(4, step('cutAfterBytes', { count: fc.nat(200), direction })),
  weighted(2, step('cutBeforeCommand', { name: commandName })),
  weighted(3, step('cutAfterCommand', { name: commandName })),
  weighted(2, step('stall', { direction, openOnly: fc.boolean() })),
  weighted(2, step('split', { seed: fc.nat(1000), max: fc.constantFrom(24, 7, 1) })),
  weighted(1, step('refuse')),
  weighted(4, step('heal')),
);

const pause = step('pause', { ms: fc.constantFrom(0, 0, 1, 3, 10, 40, 120) });
const append = step('append', { manner });
const look = step('look', { manner });
const lookAround = step('lookAround', {
  manner,
  form: fc.constantFrom('pipeline' as const, 'transaction' as const),
});
const outsider = step('outsider', { database: fc.constantFrom(0, 0, 1) });
const close = step('close', { timeout: fc.constantFrom(5000, 20, 0), reopen: fc.boolean() });
const load = step('load', { ms: fc.constantFrom(30, 150) });

const KINDS = [
  weighted(10, step('write', { manner })),
  weighted(6, step('read', { manner })),
  weighted(4, append),
  weighted(4, look),
  weighted(1, lookAround),
  weighted(1, outsider),
  weighted(2, step('resentWrite', { manner })),
  weighted(2, step('mistake', { manner })),
  weighted(2, step('forbidden', { manner })),
  weighted(2, step('script', { manner, cached: fc.boolean() })),
  weighted(4, step('transaction', { manner })),
  weighted(
    3,
    step('bareTransaction', {
      intruder: fc.constantFrom(...(['none', 'none', 'transaction', 'subscribe'] as const)),
      end: fc.constantFrom('EXEC', 'EXEC', 'DISCARD'),
    }),
  ),
  weighted(1, step('selectingPipeline', { manner: inOrder, database })),
  weighted(3, step('pipeline', { manner })),
  weighted(3, step('watch', { leased: fc.boolean(), touched: fc.boolean(), meanwhile: fault })),
  weighted(2, step('litter', { args: litter, awaited: fc.boolean() })),
  weighted(3, step('pop', { manner, filled: fc.boolean() })),
  weighted(
    2,
    step('wait', { ending: fc.constantFrom(...(['reply', 'timeout', 'abort'] as const)) }),
  ),
  weighted(4, step('select', { manner: inOrder, database })),
  weighted(3, step('auth', { manner: inOrder, user })),
  weighted(
    2,
    step('hello', {
      manner: inOrder,
      protocol: fc.constantFrom(2, 3),
      user: fc.option(user, { freq: 2 }),
    }),
  ),
  weighted(1, step('reset', { manner: inOrder })),
  weighted(1, step('tracking', { manner: inOrder, on: fc.boolean() })),
  weighted(2, step('subscribe', { channel })),
  weighted(1, step('unsubscribe', { channel })),
  weighted(2, step('publish', { channel })),
  weighted(2, step('abort')),
  weighted(1, close),
  weighted(1, step('destroy', { reopen: fc.boolean() })),
  weighted(4, step('connect')),
  weighted(14, pause),
  weighted(2, step('settle')),
  weighted(3, load),
  weighted(14, fault),
];

/** Nearly every call is on one key. */
const ORDER_KINDS = [
  weighted(10, append),
  weighted(10, look),
  weighted(2, lookAround),
  weighted(2, outsider),
  weighted(1, step('select', { manner: inOrder, database })),
  weighted(1, step('abort')),
  weighted(1, close),
  weighted(1, step('destroy', { reopen: fc.constant(true) })),
  weighted(1, step('connect')),
  weighted(8, pause),
  weighted(3, step('settle')),
  weighted(1, load),
  weighted(2, step('cutAfterCommand', { name: fc.constantFrom('APPEND', 'GET') })),
  weighted(2, step('stall', { direction, openOnly: fc.constant(true) })),
  weighted(5, fault),
];

const REPLICA_KINDS = [
  weighted(5, step('freeze')),
  weighted(2, step('thaw')),
  weighted(10, step('confirm')),
  weighted(6, step('write', { manner })),
  weighted(1, step('script', { manner, cached: fc.boolean() })),
  weighted(1, step('transaction', { manner })),
  weighted(1, step('pipeline', { manner })),
  weighted(3, step('pop', { manner, filled: fc.boolean() })),
  weighted(2, step('read', { manner })),
  weighted(4, pause),
  weighted(8, step('settle')),
  weighted(3, step('cut')),
  weighted(3, fault),
];

const listOf = (kinds: fc.WeightedArbitrary<Step>[], maxLength = 50): fc.Arbitrary<Step[]> =>
  fc.array(fc.oneof(...kinds), { maxLength, size: 'max' });

const scenariosOf = (options: Options[], steps: fc.Arbitrary<Step[]>): fc.Arbitrary<Scenario> =>
  fc.record({ options: fc.constantFrom(...options), steps }, { noNullPrototype: true });

const CACHING: Options = { clientSideCache: {}, RESP: 3 };
/** Long enough to wait for a server that is loading. */
const WAITING: Options = { offlineTimeout: 500 };

export const scenarios = scenariosOf(
  [
    {},
    {},
    {},
    { database: 1, username: 'alice', password: PASSWORD },
    WAITING,
    WAITING,
    { isolateBlocking: false },
    { disableOfflineQueue: true },
    { pingInterval: 5 },
    CACHING,
    { commandsQueueMaxLength: 4 },
    { commandsQueueMaxLength: 4, queueOverflow: 'drop-oldest' },
  ],
  // Two given kinds meet far more often in a scenario that has only a few.
  fc
    .oneof(fc.constant(KINDS), fc.subarray(KINDS, { minLength: 4 }))
    .chain((kinds) => listOf(kinds)),
);

export const orderScenarios = scenariosOf(
  [{}, WAITING, CACHING, { ...CACHING, ...WAITING }],
  listOf(ORDER_KINDS),
);

/** For a subject with a replica. */
export const replicaScenarios = scenariosOf([{}, WAITING], listOf(REPLICA_KINDS, 30));

const ONCE: Options = { commandOptions: { exactlyOnce: true } };

/** What cannot be covered, or takes a user who may not touch the records. */
const BEYOND_ONCE = ['pop', 'bareTransaction', 'auth', 'hello', 'forbidden', 'litter'];

const without = (actions: string[], kinds: fc.WeightedArbitrary<Step>[], maxLength?: number) =>
  listOf(kinds, maxLength).map((steps) => steps.filter(({ action }) => !actions.includes(action)));

/** The same steps and faults as without `exactlyOnce`, under the same rules. */
export const onceScenarios = scenariosOf(
  [ONCE, { ...ONCE, ...WAITING }, { ...ONCE, ...CACHING }],
  fc.oneof(without(BEYOND_ONCE, KINDS), listOf(ORDER_KINDS)),
);

export const onceReplicaScenarios = scenariosOf(
  [{ ...ONCE, ...WAITING }],
  without(BEYOND_ONCE, REPLICA_KINDS, 30),
);

/** With these options and no lasting fault, the server is always reached in time. */
export const PATIENT_ONCE: Options = {
  ...ONCE,
  offlineTimeout: 10_000,
  stallTimeout: 10_000,
  socket: { connectTimeout: 10_000, reconnectStrategy: () => 10 },
};

const patiently = fc.constantFrom<Manner[]>('plain', 'plain', 'plain', 'isolated', 'asap');
const writeName = fc.constantFrom('HINCRBY', 'APPEND', 'EVALSHA', 'EXEC');

/** Connections are lost at every point of a write, and none of the writes may reject. */
export const patientScenarios = scenariosOf(
  [PATIENT_ONCE, PATIENT_ONCE, { ...PATIENT_ONCE, ...CACHING }],
  listOf([
    ...(['write', 'append', 'look', 'transaction', 'pipeline'] as const).map((action) =>
      weighted(4, step(action, { manner: patiently }) as fc.Arbitrary<Step>),
    ),
    weighted(2, step('script', { manner: patiently, cached: fc.boolean() })),
    weighted(1, outsider),
    weighted(8, pause),
    weighted(2, step('settle')),
    weighted(1, load),
    weighted(2, step('cut')),
    weighted(3, step('cutAfterBytes', { count: fc.nat(400), direction })),
    weighted(1, step('cutBeforeCommand', { name: writeName })),
    weighted(3, step('cutAfterCommand', { name: writeName })),
  ]),
);

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;

export type Manner = ValueOf<typeof manner>;
export type Fault = ValueOf<typeof fault>;
export type Step = ValueOf<(typeof KINDS | typeof REPLICA_KINDS)[number]['arbitrary']>;
export type StepOf<Action> = Extract<Step, { action: Action }>;

/** For the client, beside those that every subject has. */
type Options = Omit<RedisClientOptions, 'modules' | 'functions' | 'scripts' | 'commands'>;

export interface Scenario {
  options: Options;
  steps: Step[];
}
