// What the client was asked, and what it answered.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { ErrorReply } from 'keyrail';

export type Failure = Error & { code?: string; mayHaveRun?: boolean };

/** One promise. Its times are ticks of the history's clock. */
export interface Call {
  readonly title: string;
  readonly issued: number;
  settled: number;
  reply?: unknown;
  error?: Failure;
}

export class History {
  readonly calls: Call[] = [];
  #clock = 0;

  get unsettled(): string[] {
    return this.calls.filter((call) => call.settled === Infinity).map((call) => call.title);
  }

  record(title: string, promise: Promise<unknown>): Call {
    const call: Call = { title, issued: this.#clock++, settled: Infinity };
    this.calls.push(call);
    promise.then(
      (reply) => Object.assign(call, { reply, settled: this.#clock++ }),
      (error) => Object.assign(call, { error, settled: this.#clock++ }),
    );
    return call;
  }

  /** Records an event that is no call, and gives its tick. */
  note(title: string): number {
    return this.record(title, Promise.resolve('done')).issued;
  }

  /** An error that is not the server's has to say what happened, and whether to retry is safe. */
  assertHonestErrors(): void {
    for (const { title, error } of this.calls) {
      if (error === undefined || error instanceof ErrorReply) continue;
      const honest = typeof error.code === 'string' && typeof error.mayHaveRun === 'boolean';
      assert.ok(honest && error.code !== 'PROTOCOL', `${title} rejected with ${inspect(error)}`);
    }
  }

  toString(): string {
    const show = ({ title, issued, settled, reply, error }: Call): string => {
      const outcome = error ? `${error.code}, mayHaveRun: ${error.mayHaveRun}` : inspect(reply);
      if (settled === Infinity) return `  ${issued}.. ${title}`;
      return `  ${issued}..${settled} ${title}: ${outcome.replace(/\s+/g, ' ').slice(0, 150)}`;
    };
    return this.calls.map(show).join('\n');
  }
}
