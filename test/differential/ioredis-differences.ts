// Where the imitations of ioredis differ on purpose, with the manual's words for it.
import type { Difference } from './harness';
import { SCRIPTS, type Call, type Program, type Step } from './ioredis-programs';

/** Rewrites each value in an observation that is not a container. */
function mapLeaves(value, change: (leaf: unknown) => unknown) {
  if (Array.isArray(value)) return value.map((it) => mapLeaves(it, change));
  if (value?.constructor !== Object) return change(value);
  return Object.fromEntries(Object.entries(value).map(([k, it]) => [k, mapLeaves(it, change)]));
}

function isRefused(observation: unknown): boolean {
  let found = false;
  const refusal = /^(EXECABORT|ERR wrong number|ERR unknown command)/;
  mapLeaves(observation, (leaf) => (found ||= refusal.test(String(leaf))));
  return found;
}

/** The program without the calls that `matches` picks. */
function without(program: Program, matches: (call: Call, step: Step, index: number) => boolean) {
  const steps = program.steps.flatMap((step, index): Step[] => {
    const keep = (calls: Call[]) => calls.filter((call) => !matches(call, step, index));
    if ('call' in step) return keep([step.call]).map(() => step);
    if ('calls' in step) return [{ ...step, calls: keep(step.calls) }];
    return ['meanwhile' in step ? { ...step, meanwhile: keep(step.meanwhile) } : step];
  });
  return { ...program, steps };
}

/** The program without the scripts that these batches have after a SCRIPT FLUSH. */
const withoutFlushedScripts = (batches: RegExp) => (program: Program) => {
  const flush = program.steps.findIndex((step) => step.do === 'flush scripts');
  const isLate = (index: number) => flush !== -1 && index > flush;
  return without(
    program,
    ({ name }, step, at) => name in SCRIPTS && batches.test(step.do) && isLate(at),
  );
};

export const DIFFERENCES: Difference<Program>[] = [
  {
    documented: '`previousErrors` has only the first error',
    excuses: (theirs, ours, { label }) =>
      /(?<!bare )multi/.test(label) && (isRefused(theirs) || isRefused(ours)),
  },
  {
    documented: "A transaction's script after `SCRIPT FLUSH`",
    avoid: withoutFlushedScripts(/multi|watch/),
  },
];

const isLarge = (leaf: unknown) =>
  /number|bigint/.test(typeof leaf) && Math.abs(Number(leaf)) >= 2 ** 53;

export const VIEW_DIFFERENCES: Difference<Program>[] = [
  {
    documented: 'An integer beyond 2^53',
    blur: (it) => mapLeaves(it, (leaf) => (isLarge(leaf) ? Number(leaf).toPrecision(12) : leaf)),
  },
  {
    documented: '`sendCommand(new Command(…))`',
    avoid: (program) =>
      without(program, ({ via }) => via === 'Command' && !!program.options.keyPrefix),
  },
  {
    documented: "A pipeline's script after `SCRIPT FLUSH`",
    avoid: withoutFlushedScripts(/pipeline/),
  },
  {
    documented: '`connect()` after `disconnect()`',
    avoid({ options, steps }) {
      const end = steps.findLastIndex((step) => step.do === 'quit' || step.do === 'disconnect');
      return { options, steps: steps.filter((it, at) => it.do !== 'subscription' || at > end) };
    },
  },
];

/** Whether it may be a key outside the first hash tag's slot. */
function isElsewhere(argument): boolean {
  if (argument instanceof Map) return isElsewhere([...argument.keys()]);
  if (argument?.constructor === Object) return isElsewhere(Object.keys(argument));
  return argument === undefined || String(argument).includes('{b}');
}

export const VIEW_CLUSTER_DIFFERENCE: Difference<Program> = {
  documented: 'A cluster pipeline over several nodes',
  avoid: (program) =>
    without(program, ({ args }, step) => step.do === 'pipeline' && args.flat().some(isElsewhere)),
};
