import { ErrorReply, MultiErrorReply, WatchError, type Client } from '@keyrail/client';
import type { CommandOptions } from '@keyrail/client';
import { Seam, type Handler, type Sent } from '@keyrail/client/view';
import { RESP_TYPES, type RedisArgument, type TypeMapping } from '@keyrail/commands';
import { decode } from './command';
import { ReplyError, translate } from './errors';
import { toSourceAdder, type Script } from './script';
import type { Call, ReplyForm, Verb } from './verb';

export interface SenderPlan {
  /** Names the server that a script with this first key goes to. */
  serverOf(key: RedisArgument): string | undefined;
  /** Whether an integer beyond 2^53 becomes the nearest number. */
  readonly rounds: boolean;
  readonly stringNumbers: boolean;
  /** Whether a write is sent again after a lost connection. */
  readonly resend: boolean;
}

/** The server's words, which the client drops in favour of their cause. */
const EXECABORT = 'EXECABORT Transaction discarded because of previous errors.';

/** Hands calls to a ready client. A new one is made whenever that is ready again. */
export class Sender {
  readonly #client: Client;
  readonly #plan: SenderPlan;
  readonly #form: ReplyForm;
  readonly #rawForm: ReplyForm;
  readonly #strings: Seam;
  readonly #buffers: Seam;
  /** For each script, the servers that have been sent its source. */
  readonly #loaded = new WeakMap<Verb, Set<string>>();

  constructor(client: Client, plan: SenderPlan) {
    this.#client = client;
    this.#plan = plan;
    this.#form = plan.rounds ? 'shapedRounded' : 'shaped';
    this.#rawForm = plan.rounds ? 'rawRounded' : 'raw';
    this.#strings = new Seam(this.#viewFor(false));
    this.#buffers = new Seam(this.#viewFor(true));
  }

  /** The way of most commands. */
  run(verb: Verb, args: RedisArgument[], buffers: boolean): Promise<unknown> {
    if (verb.lua !== undefined && this.#isNewThere(verb, args))
      ({ verb, args } = (verb as Script).withSource({ verb, args, buffers }));
    const seam = buffers ? this.#buffers : this.#strings;
    return seam.invoke(verb.method(args, this.#form), [args]);
  }

  /** A call that `repeats` another runs in that one's database, whichever is selected by now. */
  send(call: Call, handler: Handler, timeout?: number, repeats?: Sent): Sent | undefined {
    if (call.verb.lua !== undefined && this.#isNewThere(call.verb, call.args))
      call = (call.verb as Script).withSource(call);
    const { verb, args, buffers, raw = false } = call;
    let seam = buffers ? this.#buffers : this.#strings;
    if (timeout !== undefined) seam = new Seam(this.#viewFor(buffers, timeout));
    return seam.invoke(
      verb.method(args, raw ? this.#rawForm : this.#form),
      [args],
      handler,
      repeats,
    );
  }

  /** Resolves to each call's reply or error, or to `null` if a watched key has changed. */
  async transact(calls: readonly Call[]): Promise<unknown[] | null> {
    // One transaction is decoded in one way, and Buffers lose nothing.
    const buffers = calls.some((call) => call.buffers);
    const multi = this.#viewFor(buffers).multi();
    for (const { args } of calls.map(toSourceAdder())) multi.addCommand(args);
    let replies: unknown[];
    try {
      replies = await multi.exec();
    } catch (cause) {
      if (cause instanceof WatchError) return null;
      if (!(cause instanceof MultiErrorReply)) throw toAbort(cause, calls);
      replies = cause.replies;
    }
    return calls.map((call, index) => {
      const reply = replies[index];
      if (reply instanceof Error) return translate(reply);
      try {
        const decoded = buffers && !call.buffers ? decode(reply) : reply;
        return call.verb.toReply(decoded, this.#form);
      } catch (error) {
        return error;
      }
    });
  }

  #viewFor(buffers: boolean, timeout?: number): Client {
    const { stringNumbers, resend } = this.#plan;
    const text = buffers ? Buffer : String;
    const typeMapping = {
      [RESP_TYPES.BLOB_STRING]: text,
      [RESP_TYPES.SIMPLE_STRING]: text,
      [RESP_TYPES.NUMBER]: stringNumbers ? String : Number,
    } as TypeMapping;
    const options: CommandOptions = { typeMapping, resend, timeout };
    return this.#client.withCommandOptions(options) as unknown as Client;
  }

  /** A script's first use on a server brings its source along, and so keeps its place in line. */
  #isNewThere(script: Verb, args: RedisArgument[]): boolean {
    const server = args[2] === '0' ? '' : this.#plan.serverOf(args[3] ?? '');
    let servers = this.#loaded.get(script);
    if (servers === undefined) this.#loaded.set(script, (servers = new Set()));
    if (server === undefined) return true;
    return servers.size < servers.add(server).size;
  }
}

/** The error of a transaction that did not run. The client tells only of the first refusal. */
function toAbort(cause: unknown, calls: readonly Call[]): Error {
  if (!(cause instanceof ErrorReply) || cause.code === 'EXECABORT') return translate(cause);
  const named = /'([^'|]+)/.exec(cause.message)?.[1].toLowerCase();
  const suspects = calls.filter(({ verb }) => verb.name.toLowerCase() === named);
  const culprit = [suspects, calls].find((each) => each.length === 1)?.[0];
  return Object.assign(new ReplyError(EXECABORT), {
    command: { name: 'exec', args: [] },
    previousErrors: [translate(cause, culprit?.args)],
  });
}

/** Tells a part of a transaction what the server answered when it was queued. */
export function answerPart(call: Call, failure: Error | null, handler: Handler): void {
  const [refusal] = ((failure as ReplyError | null)?.previousErrors ?? []) as ReplyError[];
  if (refusal?.command === undefined) {
    if (failure) return handler(failure);
  } else if (refusal.command.name === call.verb.name) {
    return handler(refusal);
  }
  const status = call.verb.kind === 'multi' ? 'OK' : 'QUEUED';
  handler(null, call.buffers ? Buffer.from(status) : status);
}
