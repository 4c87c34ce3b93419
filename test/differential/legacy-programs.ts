// Random programs for the callback API, as plain data.
import fc from 'fast-check';
import { oddBytes, oddNumbers, oddText, stepsOf } from './harness';

export interface Command {
  name: string;
  args: unknown[];
  /** How the method is called. */
  form: 'list' | 'upper case' | 'array' | 'key and array' | 'sendCommand';
  callsBack: boolean;
}

export type Step =
  | ({ do: 'command' } & Command)
  | {
      do: 'multi' | 'batch';
      commands: Command[];
      listed: boolean;
      exec: string;
      callsBack: boolean;
    }
  | { do: 'subscription'; name: string; args: unknown[] }
  | { do: 'publish'; channel: unknown; message: unknown }
  | { do: 'restart'; meanwhile: Command[] }
  | { do: 'wait' | 'cut' | 'quit' | 'end' | 'duplicate' };

export interface Program {
  options: Record<string, unknown>;
  /** Whether the first step waits for `ready`. */
  waits: boolean;
  steps: Step[];
}

const one = fc.constantFrom;
const often = <Value>(usual: fc.Arbitrary<Value>, rare: fc.Arbitrary<Value>, weight = 4) =>
  fc.oneof({ weight, arbitrary: usual }, rare);
const mostly = often<boolean>(one(true), one(false));

const SHAPES =
  `get s|set s v|set s v NX|append s v|getrange s n n|incr c|incrby c n|incrbyfloat c n|get c
  mset s v s v|mget s c h|del s h|exists s l|type h|expire s 1000|rename s s|strlen s|echo v|ping|dbsize
  hset h v v|hmset h v v v v|hmset h o|hgetall h|hgetall h|hget h v|hmget h v v|hincrby h v n
  rpush l v v|lrange l 0 -1|lpop l|lpop l 2|sort l ALPHA|sadd t v|sismember t v|scard t
  zadd z n v|zrange z 0 -1 WITHSCORES|zscore z v|zunionstore z 1 z|xadd x 1-1 v v|xrange x - +
  eval r 1 s v|object encoding l|keys *c|get|incr h|hgetall s`
    .split(/\||\n\s*/)
    .map((shape) => shape.split(' '));

const keyOf = (name: string) =>
  often<unknown>(one(name), one<unknown>(`${name}é`, Buffer.from(name), 7));

function commandsOf(value: fc.Arbitrary<unknown>, shapes = SHAPES): fc.Arbitrary<Command> {
  const holes = {
    v: value,
    n: often<unknown>(fc.integer({ min: -2, max: 5 }), oddNumbers.filter(Number.isFinite)),
    o: one({ f: 1 }, { a: 'x', b: Buffer.from([255]) }),
    r: one('return {KEYS[1], {ARGV[1], 1}, false}', "return {1, {err='a mistake'}}"),
    ...Object.fromEntries([...'schltzx'].map((name) => [name, keyOf(name)])),
  };
  return one(...shapes).chain(([name, ...rest]) =>
    fc.record({
      name: one(name),
      args: fc.tuple(...rest.map((word) => holes[word] ?? one(word))),
      // node_redis takes no array with an object of fields in it, and none for SELECT.
      form:
        rest.includes('o') || name === 'select'
          ? one('list', 'upper case')
          : one('list', 'upper case', 'array', 'key and array', 'sendCommand'),
      callsBack: mostly,
    }),
  );
}

const values = fc.oneof(
  one<unknown>('a', 'b', 1),
  oddText,
  oddBytes,
  oddNumbers.filter((it) => !Number.isNaN(it)),
  one<unknown>(true, false, 10n, new Date(0)),
);
const commands = commandsOf(values);
const stateChanges = commandsOf(values, [
  ['select', '0'],
  ['select', '1'],
  ['watch', 's'],
  ['unwatch'],
]);
const invalid = commandsOf(one<unknown>(null, {}), [
  ['set', 's', 'v'],
  ['rpush', 'l', 'v', 'a'],
]);

const asStep = (each: fc.Arbitrary<Command>) => each.map((it): Step => ({ do: 'command', ...it }));
const plain = (...kinds: ('wait' | 'cut' | 'quit' | 'end' | 'duplicate')[]) =>
  fc.record({ do: one(...kinds) });
const groupsOf = (parts: fc.Arbitrary<Command>, ...kinds: ('multi' | 'batch')[]) =>
  fc.record({
    do: one(...kinds),
    commands: fc.array(parts, { maxLength: 4 }),
    listed: fc.boolean(),
    exec: one('exec', 'EXEC', 'exec_atomic'),
    callsBack: mostly,
  });

const channels = one<unknown>('news', 'news', 'né', 7, Buffer.from('news'), '');
const patterns = one<unknown>('n*', '*', Buffer.from('n*'));
const subscriptions = fc
  .tuple(one('', 'p'), often(one('subscribe'), one('unsubscribe'), 2))
  .chain(([kind, verb]) =>
    fc.record({
      do: one('subscription' as const),
      name: one(kind + verb),
      args: fc.array(kind ? patterns : channels, { maxLength: 3 }),
    }),
  );

const options = fc.oneof(
  one({}),
  fc.record(
    {
      return_buffers: fc.boolean(),
      string_numbers: fc.boolean(),
      prefix: one('p:', 'é*'),
      db: one<unknown>(1, '1'),
      no_ready_check: fc.boolean(),
      disable_resubscribing: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
  fc.record({ detect_buffers: one(true), prefix: one('', 'p:') }),
);

const COMMAND_STEPS: [number, fc.Arbitrary<Step>][] = [
  [20, asStep(commands)],
  [3, asStep(stateChanges)],
  [1, asStep(invalid)],
  [8, groupsOf(commands, 'multi', 'batch')],
  [2, plain('wait')],
];
const MESSAGE_STEPS: [number, fc.Arbitrary<Step>][] = [
  [12, subscriptions],
  [
    8,
    fc.record({
      do: one('publish' as const),
      channel: channels,
      message: fc.oneof(oddText, oddBytes),
    }),
  ],
];
const LIFE_STEPS: [number, fc.Arbitrary<Step>][] = [
  [4, plain('cut')],
  [6, plain('quit', 'end', 'duplicate', 'duplicate')],
  [1, fc.record({ do: one('restart' as const), meanwhile: fc.array(commands, { maxLength: 3 }) })],
];

const programsOf = (...kinds: [number, fc.Arbitrary<Step>][]): fc.Arbitrary<Program> =>
  fc.record({ options, waits: fc.boolean(), steps: stepsOf(kinds) });

export const PROGRAMS = {
  commands: programsOf(...COMMAND_STEPS),
  messages: programsOf(...MESSAGE_STEPS),
  lives: programsOf(...COMMAND_STEPS, ...MESSAGE_STEPS, ...LIFE_STEPS),
};

/** node-redis 4 takes only text, numbers and bytes, and its transactions have no callbacks. */
const simple = commandsOf(
  fc.oneof(oddText, oddBytes, fc.integer()),
  SHAPES.filter(([name]) => name !== 'hmset' && name !== 'object'),
);
export const LEGACY_MODE_STEPS = stepsOf<Step>([
  [10, asStep(simple)],
  [
    3,
    groupsOf(
      simple.map((it) => ({ ...it, callsBack: false })),
      'multi',
    ).map((it) => ({ ...it, listed: false, exec: 'exec' })),
  ],
]);
