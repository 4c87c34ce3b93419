// Which database, or which user, was in force when a command was called.
import type { Call } from './history';

/** When a command was called, in ticks of the history's clock. */
export interface Moment {
  /** The parts of a pipeline lie between its tick and the next. */
  readonly from: number;
  /** For the commands of a task, which calls them at any time until it ends. */
  readonly until?: Call;
}

interface Change<Value> {
  readonly call: Call;
  readonly value: Value;
  /** For a part of a pipeline, which settles at some time before the pipeline does. */
  readonly part?: { readonly at: number; failed(): boolean };
}

export class Timeline<Value> {
  readonly #initial: Value;
  readonly #changes: Change<Value>[] = [];

  constructor(initial: Value) {
    this.#initial = initial;
  }

  add(change: Change<Value>): void {
    this.#changes.push(change);
  }

  /** The latest value that has been asked for and has not failed yet, among the `possible` ones. */
  expected(possible: readonly Value[]): Value {
    const holds = ({ call, value }: Change<Value>) => !call.error && possible.includes(value);
    return this.#changes.findLast(holds)?.value ?? this.#initial;
  }

  /**
   * What a command may run with, once all has settled. That is the value of the latest change before
   * it, unless that had already failed. A change that fails later still counts: the command relied
   * on it, so it runs with that value or not at all.
   */
  allowed({ from, until }: Moment): Value[] {
    let allowed = [this.#initial];
    for (const { call, value, part } of this.#changes) {
      const failed = part ? part.failed() : call.error !== undefined;
      if ((part?.at ?? call.issued) > from) {
        if (until && call.issued < until.settled) allowed.push(value);
      } else if (!failed) {
        allowed = [value];
      } else if (call.settled > from) {
        const mayHaveFailedBefore = part !== undefined && Math.floor(from) !== call.issued;
        allowed = mayHaveFailedBefore ? [...allowed, value] : [value];
      }
    }
    return allowed;
  }
}
