import { ErrorReply, MultiErrorReply, WatchError, type Client } from '@keyrail/client';
import { Seam, type Handler, type Sent } from '@keyrail/client/view';
import { RESP_TYPES, type RedisArgument, type TypeMapping } from '@keyrail/commands';
import { decode } from '../shared/decode';
import { toPromise } from './command';
import { ReplyError, translate } from './errors';
import type { RedisOptions } from './options';
import type { Profile } from './profile';
import { Resp2Shaper } from './resp2';
import { toSourceAdder } from './script';
import type { Call, ReplyForm, Verb } from './verb';

/** The server's words, which the client drops in favour of their cause. */
const EXECABORT = 'EXECABORT Transaction discarded because of previous errors.';

/** Hands calls to a client. */
export class Sender {
  readonly #client: Client;
  readonly #options: RedisOptions;
  readonly #form: ReplyForm;
  readonly #rawForm: ReplyForm;
  /** For a client with a cache, which speaks RESP3. */
  readonly #shaper: Resp2Shaper | undefined;
  readonly #strings: Seam;
  readonly #buffers: Seam;

  constructor(client: Client, options: RedisOptions, { roundsIntegers }: Profile) {
    this.#client = client;
    this.#options = options;
    this.#form = roundsIntegers ? 'shapedRounded' : 'shaped';
    this.#rawForm = roundsIntegers ? 'rawRounded' : 'raw';
    this.#shaper = new Seam(client).cache && new Resp2Shaper(Boolean(options.stringNumbers));
    this.#strings = this.seamFor(undefined, false);
    this.#buffers = this.seamFor(undefined, true);
  }

  /** The way of most commands. */
  run(verb: Verb, args: RedisArgument[], buffers: boolean): Promise<unknown> {
    if (this.#shaper) return this.#runReshaped({ verb, args, buffers });
    return (buffers ? this.#buffers : this.#strings).invoke(verb.methodFor(args, this.#form), [
      args,
    ]);
  }

  /** A call that `repeats` another runs in that one's database, whichever is selected by now. */
  send(call: Call, handler: Handler, timeout?: number, repeats?: Sent): Sent | undefined {
    const { verb, args, buffers } = call;
    let form = call.raw ? this.#rawForm : this.#form;
    if (this.#shaper) {
      const refusal = this.#shaper.refusal([call]);
      if (refusal) return void handler(refusal);
      handler = this.#shaper.around(call, form, handler);
      form = 'raw';
    }
    let seam = buffers ? this.#buffers : this.#strings;
    if (timeout !== undefined) seam = this.seamFor(timeout, buffers);
    return seam.invoke(verb.methodFor(args, form), [args], handler, repeats);
  }

  /** Resolves to each call's reply or error, or to `null` if a watched key has changed. */
  async transact(calls: readonly Call[]): Promise<unknown[] | null> {
    const refusal = this.#shaper?.refusal(calls);
    if (refusal) throw refusal;
    // One transaction is decoded in one way, and Buffers lose nothing.
    const buffers = calls.some((call) => call.buffers);
    const multi = this.#viewFor(undefined, buffers).multi();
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
      let reply = replies[index];
      if (reply instanceof Error) return translate(reply);
      try {
        if (buffers && !call.buffers) reply = decode(reply);
        if (this.#shaper) reply = this.#shaper.reshape(reply, call);
        return call.verb.toReply(reply, this.#form);
      } catch (error) {
        return error;
      }
    });
  }

  seamFor(timeout: number | undefined, buffers = false): Seam {
    return new Seam(this.#viewFor(timeout, buffers));
  }

  #runReshaped(call: Call): Promise<unknown> {
    return toPromise((handler) => this.send(call, handler));
  }

  #viewFor(timeout: number | undefined, buffers: boolean): Client {
    const { stringNumbers, autoResendUnfulfilledCommands, commandTimeout, keyrail } = this.#options;
    // Unlike a default timeout, `commandTimeout` allows a blocking command no more.
    if (keyrail?.commandOptions?.timeout === undefined) timeout ??= commandTimeout;
    const text = buffers ? Buffer : String;
    const typeMapping = {
      [RESP_TYPES.BLOB_STRING]: text,
      [RESP_TYPES.SIMPLE_STRING]: text,
      [RESP_TYPES.NUMBER]: stringNumbers ? String : Number,
      ...this.#shaper?.typeMapping(text),
    } as TypeMapping;
    const resend = autoResendUnfulfilledCommands === true || undefined;
    return this.#client.withCommandOptions({ typeMapping, resend, timeout }) as unknown as Client;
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
