import { keyword, type CommandArguments, type RedisArgument } from '@keyrail/commands';
import { hasCode } from '../request/refusal';
import { now } from '../time/alarm';

/** The reads of a hash that name their fields. */
const OF_FIELDS = new Set(['HGET', 'HMGET', 'HEXISTS', 'HSTRLEN']);

/**
 * Finds out until when a read's reply holds. The server invalidates what has expired only when it
 * gets round to deleting it, which can take minutes. Any change of a time to live invalidates at once.
 */
export class Lifetime {
  /** What to send just ahead of the read. */
  readonly questions: CommandArguments[];

  readonly #name: string;
  readonly #keys: RedisArgument[];
  readonly #refused: Set<unknown>;
  #newlyRefused: unknown[] | undefined;
  #askedAt = 0;
  #end = Infinity;

  /** `refused` has the commands not to ask with. With `mustExist`, a missing key ends it at once. */
  constructor(
    args: CommandArguments,
    keys: RedisArgument[],
    refused: Set<unknown>,
    mustExist: boolean,
  ) {
    this.#name = keyword(args[0]);
    this.#keys = keys;
    this.#refused = refused;
    this.questions = refused.has('PTTL') ? [] : keys.map((key) => ['PTTL', key]);
    const ofFields = OF_FIELDS.has(this.#name) && this.#askAbout(args.slice(2));
    if (ofFields) this.questions.push(ofFields);
    if (mustExist) this.questions.push(['EXISTS', ...keys]);
  }

  /** The questions are being written. Counting from here errs on the early side. */
  begin(): void {
    this.#askedAt = now();
  }

  /** What has to be asked once the read has told which fields a hash has. */
  questionAfter(reply: unknown): CommandArguments | undefined {
    if (this.#name !== 'HGETALL' && this.#name !== 'HKEYS') return undefined;
    this.begin();
    if (reply instanceof Map) return this.#askAbout([...reply.keys()]);
    if (!Array.isArray(reply)) return this.#askAbout(Object.keys(reply ?? {}));
    return this.#askAbout(this.#name === 'HKEYS' ? reply : reply.filter((_, at) => at % 2 === 0));
  }

  /** Takes the reply to a question, or its error. Returns the end, as far as it is known. */
  note([name]: CommandArguments, outcome: unknown): number {
    if (name === 'EXISTS') {
      if (Number(outcome) !== this.#keys.length) this.#end = 0;
    } else if (hasCode(outcome, 'NOPERM', 'ERR')) {
      (this.#newlyRefused ??= []).push(name);
    } else if (outcome instanceof Error) {
      this.#end = 0;
    } else {
      // It is negative for what does not exist or does not expire.
      for (const left of Array.isArray(outcome) ? outcome : [outcome])
        if (Number(left) >= 0) this.#end = Math.min(this.#end, this.#askedAt + Number(left));
    }
    return this.#end;
  }

  /** The read itself has worked, so what the server refused is the command and not the key. */
  learnRefusals(): void {
    for (const name of this.#newlyRefused ?? []) this.#refused.add(name);
  }

  #askAbout(fields: RedisArgument[]): CommandArguments | undefined {
    if (fields.length === 0 || this.#refused.has('HPTTL')) return undefined;
    return ['HPTTL', this.#keys[0], 'FIELDS', fields.length, ...fields];
  }
}
