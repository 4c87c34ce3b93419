import { startServer } from '@keyrail/test-utils';
import legacy from 'keyrail/legacy';
import * as v4 from 'keyrail/v4';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { compare, Stage, TIMEOUT, type Difference } from './harness';
import { Caller, isInvalid, play } from './legacy-player';
import { LEGACY_MODE_STEPS, PROGRAMS, type Program, type Step } from './legacy-programs';

const load = createRequire(__filename);
const manual = ['docs/migrating.md'];

const PROTO: Difference<unknown> = {
  documented: 'keeps a field named `__proto__`',
  rulesOut: (program) => /name: 'h[^}]*__proto__/.test(inspect(program, { depth: null })),
};

const DIFFERENCES: Difference<Program>[] = [
  PROTO,
  {
    documented: 'If the connection is lost after `watch`, the transaction does not run',
    rulesOut: ({ steps }) =>
      /watch.*(cut|restart).*multi/.test(
        steps.map((it) => (it.do === 'command' ? it.name : it.do)).join(),
      ),
  },
  {
    documented: 'No `subscribe` event is emitted when subscriptions are restored',
    excuses: (_, ours, { label }) => label === 'restored' && ours === undefined,
  },
  {
    documented: 'no `connect` or `ready` comes before `end`',
    // With nothing that is sent or waited for before it.
    rulesOut: ({ waits, steps }) => {
      const first = steps.find(
        (it) => it.do === 'quit' || it.do === 'wait' || (it.do === 'command' && !isInvalid(it)),
      );
      return !waits && first?.do === 'quit';
    },
  },
  {
    documented: 'fails with a `TypeError`, ahead of earlier callbacks',
    // It takes the callback of an empty batch along.
    rulesOut: ({ steps }) =>
      steps.some((it) => it.do === 'command' && isInvalid(it)) &&
      steps.some((it) => 'commands' in it && it.commands.length === 0),
    excuses: (original, ours, { label }) =>
      label === 'invalid' && original?.error && ours?.error.error === 'TypeError',
  },
  {
    documented: '`message_buffer` is emitted under `return_buffers` too',
    excuses: (original, _, { label, program }) =>
      label.endsWith('_buffer') && !original && Boolean(program.options.return_buffers),
  },
  {
    documented: 'When a transaction is refused, every callback in it gets the error',
    rulesOut: ({ steps }) =>
      steps.some(
        (step) =>
          step.do === 'multi' &&
          step.commands.some(({ name, args }) => name === 'get' && args.length === 0) &&
          step.commands.some((it) => it.callsBack),
      ),
  },
];

const BIGINTS: Difference<unknown> = {
  documented: '**An integer beyond 2^53** is a `bigint`',
  blur: function rounded(it) {
    if (/number|bigint/.test(typeof it) && Math.abs(Number(it)) >= 2 ** 53) return 'large';
    if (typeof it !== 'object' || it === null || Buffer.isBuffer(it)) return it;
    const entries = Object.entries(it).map(([name, value]) => [name, rounded(value)]);
    return Array.isArray(it) ? it.map(rounded) : Object.fromEntries(entries);
  },
};

const FIELD_NAMES: Difference<Program> = {
  documented: 'the field names of `hgetall` are read as UTF-8',
  excuses: (original, _, { program: { options } }) =>
    Boolean(options.return_buffers || options.detect_buffers) &&
    /[\x80-\xff][^"]*":/.test(JSON.stringify(original)),
};

/** Of an error, the server's words or the replies of a transaction. */
function withoutClasses(it: any): unknown {
  if (Array.isArray(it)) return it.map(withoutClasses);
  if (typeof it?.error === 'string') return { failed: withoutClasses(it.replies ?? it.message) };
  return it?.call === undefined ? it : withoutClasses([it.call, it.error, it.reply]);
}

describe('Random programs with callbacks', function () {
  this.timeout(TIMEOUT);
  let stage: Stage;
  before(async () => (stage = new Stage(await startServer())));

  const COUNTS = { commands: 60, messages: 30, lives: 30 };
  for (const [kind, programs] of Object.entries(PROGRAMS)) {
    it(`do the same on keyrail/legacy as on node_redis: ${kind}`, () =>
      compare({
        stage,
        programs,
        count: COUNTS[kind],
        original: load('redis3'),
        imitation: legacy,
        play,
        differences: [...DIFFERENCES, BIGINTS, FIELD_NAMES],
        manual,
      }));
  }

  it('do the same on the drop-in as on node_redis, with its integers and field names', () =>
    compare({
      stage,
      programs: PROGRAMS.commands,
      count: 40,
      original: load('redis3'),
      imitation: load('../../packages/drop-ins/redis3'),
      play,
      differences: DIFFERENCES,
      manual,
    }));

  it('do the same in legacyMode as on node-redis 4', () =>
    compare<Step[], any>({
      stage,
      programs: LEGACY_MODE_STEPS,
      count: 40,
      original: load('redis4'),
      imitation: v4,
      async play({ createClient }, steps, run) {
        const client = createClient({ url: stage.server.url, legacyMode: true });
        const caller = new Caller(run, client, false);
        caller.noteErrors();
        await client.connect();
        run.cleanUp(() => client.disconnect());
        for (const step of steps as any[])
          caller[step.do === 'command' ? 'command' : 'group'](step);
        await caller.wait();
      },
      differences: [
        { documented: "Keyrail's own [classes](errors.md)", blur: withoutClasses },
        BIGINTS,
        {
          documented: 'fails with EXECABORT',
          excuses: (original, ours) =>
            /^EXECABORT/.test(original?.[1]?.failed) && /^ERR wrong number/.test(ours?.[1]?.failed),
        },
        {
          documented: 'a failed `exec` without a callback',
          rulesOut: (steps) => steps.some((it) => it.do === 'multi' && !it.callsBack),
        },
      ],
      manual,
    }));
});
