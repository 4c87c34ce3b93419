// Plays random programs on an original client and on Keyrail's imitation of it, and compares all
// that they observe, and what the servers hold afterwards.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import type { Stage } from './stage';

export { Stage } from './stage';

const SEED = Number(process.env.KEYRAIL_DIFFERENTIAL_SEED ?? 1);
/** How many times as many programs as usual. */
const SCALE = Number(process.env.KEYRAIL_DIFFERENTIAL_SCALE ?? 1);
/** How long one program may take on one side before it counts as hanging. */
const PATIENCE_MS = 15_000;
const SHRINKING_MS = 20_000;

/** A timeout for the mocha suite that calls `compare`. */
export const TIMEOUT = 90_000 * Math.max(SCALE, 1);

/** The label under which the servers' contents are compared. */
export const CONTENTS = 'contents';

/** What one side has observed. Order counts within a label, and not between labels. */
type Observations = Record<string, unknown[]>;

/** One program on one side. */
export class Run {
  readonly observations: Observations = {};
  readonly #releases: (() => unknown)[] = [];
  #isOver = false;

  constructor(readonly stage: Stage) {}

  /** Records a copy of the value, as `snapshot` makes it. */
  note(label: string, value: unknown): void {
    if (!this.#isOver) (this.observations[label] ??= []).push(snapshot(value));
  }

  /** Records `{ reply }`, `{ rejected }` or `{ thrown }`. It never rejects. */
  async outcome(label: string, call: () => unknown): Promise<void> {
    let result: unknown;
    try {
      result = call();
    } catch (thrown) {
      return this.note(label, { thrown });
    }
    await Promise.resolve(result).then(
      (reply) => this.note(label, { reply }),
      (rejected) => this.note(label, { rejected }),
    );
  }

  /** For closing a client when the program is over. Nothing is recorded from then on. */
  cleanUp(release: () => unknown): void {
    this.#releases.push(release);
  }

  async end(): Promise<void> {
    this.#isOver = true;
    for (const release of this.#releases.splice(0).reverse()) await release();
  }
}

/** Where the imitation differs on purpose. Give the narrowest of the other members that will do. */
export interface Difference<Program> {
  /** Words of the manual that tell users of it. */
  readonly documented: string;
  /** Whether it explains this pair of observations. */
  excuses?(original: any, imitation: any, context: { label: string; program: Program }): boolean;
  /** Rewrites an observation of either side, so that the rest of it is still compared. */
  blur?(observation: any, context: { label: string; program: Program }): unknown;
  /** The program without what would make the two sides part ways. */
  avoid?(program: Program): Program;
  /** Whether the program cannot be compared at all, since the two sides part ways. */
  rulesOut?(program: Program): boolean;
}

export interface Comparison<Program, Api> {
  readonly stage: Stage;
  /** Plain data, so that a failure can be printed, and pasted into `examples`. */
  readonly programs: fc.Arbitrary<Program>;
  /** How many random programs an ordinary run plays. */
  readonly count: number;
  /** Played first: programs that once showed a fault. */
  readonly examples?: readonly Program[];
  readonly original: Api;
  readonly imitation: Api;
  /** Runs the program with one of the two, and resolves when there is no more to observe. */
  play(api: Api, program: Program, run: Run): Promise<void>;
  readonly differences?: readonly Difference<Program>[];
  /** The pages, from the project's root, that have the words of each difference. */
  readonly manual?: readonly string[];
}

/** Rejects with the shortest program that it finds on which the two sides differ. */
export async function compare<Program, Api>(comparison: Comparison<Program, Api>): Promise<void> {
  const { programs, count, examples = [], differences = [] } = comparison;
  assertDocumented(differences, comparison.manual ?? []);
  const isComparable = (program: Program) => !differences.some((it) => it.rulesOut?.(program));
  let failure: { program: Program; mismatches: string[] } | undefined;
  let stopShrinkingAt = Infinity;
  let originalFailures = 0;
  const startShrinking = () =>
    (stopShrinkingAt = Math.min(stopShrinkingAt, Date.now() + SHRINKING_MS));
  const observeOrFail = (api: Api, program: Program) =>
    observe(comparison, api, program).catch((error) => {
      // An original has faults and races of its own. Many failures mean that the test is broken.
      fc.pre(api !== comparison.original || ++originalFailures > Math.ceil((count * SCALE) / 50));
      startShrinking();
      throw error;
    });
  const agrees = async (program: Program): Promise<boolean> => {
    if (Date.now() > stopShrinkingAt) return true;
    const original = await observeOrFail(comparison.original, program);
    const imitation = await observeOrFail(comparison.imitation, program);
    const mismatches = findMismatches(original, imitation, program, differences);
    if (mismatches.length === 0) return true;
    // A program on which the original disagrees with itself has a race, and proves nothing.
    const again = await observe(comparison, comparison.original, program);
    fc.pre(findMismatches(original, again, program, differences).length === 0);
    failure = { program, mismatches };
    startShrinking();
    return false;
  };
  const comparable = programs
    .map((program) => differences.reduce((it, { avoid }) => avoid?.(it) ?? it, program))
    .filter(isComparable);
  const details = await fc.check(fc.asyncProperty(comparable, agrees), {
    seed: SEED,
    numRuns: examples.length + Math.ceil(count * SCALE),
    examples: examples.map((program): [Program] => [program]),
    maxSkipsPerRun: 1,
  });
  if (failure) {
    const heading = `The two sides differ (KEYRAIL_DIFFERENTIAL_SEED=${SEED}) on`;
    assert.fail([`${heading}\n${show(failure.program)}`, ...failure.mismatches].join('\n\n'));
  }
  if (details.failed) throw details.errorInstance ?? new Error('Too many programs have a race');
}

async function observe<Program, Api>(
  { stage, play, original }: Comparison<Program, Api>,
  api: Api,
  program: Program,
): Promise<Observations> {
  await stage.reset();
  const run = new Run(stage);
  let timer: NodeJS.Timeout | undefined;
  const hang = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error('It did not end')), PATIENCE_MS);
  });
  try {
    await Promise.race([play(api, program, run), hang]);
  } catch (error) {
    // This is no observation: two sides that fail alike would agree on a broken test.
    const side = api === original ? 'original' : 'imitation';
    const story = `On the ${side}: ${error}\n${show(program)}\nafter\n${show(run.observations)}`;
    throw new Error(story, { cause: error });
  } finally {
    clearTimeout(timer);
    await run.end();
  }
  await stage.deserted();
  return { ...run.observations, [CONTENTS]: [await stage.dump()] };
}

function findMismatches<Program>(
  original: Observations,
  imitation: Observations,
  program: Program,
  differences: readonly Difference<Program>[],
): string[] {
  return Object.keys({ ...original, ...imitation }).flatMap((label) => {
    const context = { label, program };
    const blur = (observation: unknown) =>
      differences.reduce((it, { blur }) => (blur ? blur(it, context) : it), observation);
    const [theirs, ours] = [original, imitation].map((side) => (side[label] ?? []).map(blur));
    const agreesAt = (index: number) =>
      isDeepStrictEqual(theirs[index], ours[index]) ||
      differences.some((it) => it.excuses?.(theirs[index], ours[index], context));
    const length = Math.max(theirs.length, ours.length);
    if (Array.from({ length }).every((_, index) => agreesAt(index))) return [];
    return [`${label}\n  original:  ${show(theirs)}\n  imitation: ${show(ours)}`];
  });
}

function assertDocumented(differences: readonly Difference<never>[], pages: readonly string[]) {
  const manual = pages.map((page) => readFileSync(join(__dirname, '../..', page), 'utf8')).join('');
  for (const { documented } of differences)
    assert.ok(manual.replace(/\s+/g, ' ').includes(documented), `The manual lacks: ${documented}`);
}

/** A deep copy without prototypes, in which an error is `{ error: its name, message }`. */
export function snapshot(value: unknown): any {
  if (typeof value !== 'object' || value === null) return value;
  if (Buffer.isBuffer(value)) return Buffer.from(value);
  if (value instanceof Error) return { error: value.name, message: value.message };
  if (Array.isArray(value)) return Array.from(value, snapshot);
  if (value instanceof Map) return new Map(snapshot([...value]));
  if (value instanceof Set) return new Set(snapshot([...value]));
  if (value instanceof Date) return new Date(value);
  return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, snapshot(it)]));
}

function show(value: unknown): string {
  return inspect(value, { depth: null, breakLength: 100, maxArrayLength: null });
}

/** A list of steps, each drawn from one of the kinds in proportion to its weight. */
export function stepsOf<Step>(
  kinds: readonly (readonly [weight: number, steps: fc.Arbitrary<Step>])[],
  maxLength = 20,
): fc.Arbitrary<Step[]> {
  const step = fc.oneof(...kinds.map(([weight, arbitrary]) => ({ weight, arbitrary })));
  return fc.array(step, { minLength: 1, maxLength, size: 'max' });
}

/** Text that a client might take for something else: RESP, a number, a member of every object. */
export const oddText = fc.constantFrom(
  ...['', ' ', 'a b', 'é😀', '\r\n', '$3\r\nfoo', '\0', '\ud800', 'x'.repeat(20_000)],
  ...['0', '-1', '007', '1.5', '1e3', 'inf', '9007199254740993', 'null', 'OK', 'QUEUED'],
  ...['__proto__', 'constructor', 'length'],
);

export const oddBytes = fc
  .constantFrom('', '00', 'ff', 'c328', '0d0a', 'e282ac', '3432')
  .map((hex) => Buffer.from(hex, 'hex'));

export const oddNumbers = fc.constantFrom(
  ...[0, -0, 1, -1, 2, 0.1, -2.5, 1e21, 1e-7, 2 ** 31, 2 ** 53, NaN, Infinity, -Infinity],
);

/** What is neither text, bytes nor a number, and yet gets passed. */
export const oddValues = fc.constantFrom<unknown>(
  ...[null, undefined, true, false, 10n, new Date(0), {}, { a: 1 }, [], ['a', 1], [['a'], 'b']],
);
