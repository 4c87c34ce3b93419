import type { RedisArgument } from '@keyrail/commands';
import { intendedEffects } from '../request/effects';
import { Request } from '../request/request';
import { toTransaction } from '../request/transaction';
import { invalidArgument, MultiErrorReply, StateChangeError, UnansweredError } from '../errors';
import { checkSurplus } from '../options/ignored';
import type { Context } from './context';
import { CONTEXT, INVOKE } from './symbols';
import type { Method } from './method';
import { rawNameOf, readRawCall, toRawRequest } from './raw';
import { begin, submit } from './submit';
import { withSource } from '../request/script';

/** A call that could not be turned into a request. It holds its place with its error. */
interface Failure {
  readonly error: unknown;
  /** The name of its method or command. */
  readonly name: unknown;
}

/** What `multi()` and `pipeline()` return. Its command methods are added by the command set. */
export class Batch {
  readonly #context: Context;
  readonly #atomic: boolean;
  readonly #routingKey: RedisArgument | undefined;
  readonly #parts: (Request | Failure)[] = [];
  #sentSources: Set<unknown> | undefined;

  constructor(context: Context, atomic: boolean, routingKey?: RedisArgument) {
    this.#context = context;
    this.#atomic = atomic;
    this.#routingKey = routingKey;
  }

  get [CONTEXT](): Context {
    return this.#context;
  }

  [INVOKE](method: Method, params: unknown[]): this {
    try {
      const { call, keyPrefix, commands } = this.#context;
      const request = method.toRequest(params, call, keyPrefix, commands.find);
      const { script } = request.operation;
      // NOSCRIPT would come too late to mend, so a script's first use brings its source along.
      if (script !== undefined && !(this.#sentSources ??= new Set()).has(script)) {
        this.#sentSources.add(script);
        request.args = withSource(request);
      }
      this.#parts.push(request);
    } catch (error) {
      this.#parts.push({ error, name: method.name });
    }
    return this;
  }

  addCommand(...params: unknown[]): this {
    try {
      const { commands, call } = this.#context;
      const raw = readRawCall(params);
      const request = toRawRequest(commands, raw, call);
      const transformReply = raw.extra as Request['operation']['transformReply'];
      this.#parts.push(
        typeof transformReply === 'function'
          ? new Request({ ...request.operation, transformReply }, request.args, call)
          : request,
      );
    } catch (error) {
      this.#parts.push({ error, name: rawNameOf(params) });
    }
    return this;
  }

  exec(asPipeline = false): Promise<unknown[]> {
    if (typeof asPipeline !== 'boolean') checkSurplus('exec', asPipeline);
    if (asPipeline === true || !this.#atomic) return this.execAsPipeline();
    for (const part of this.#parts) {
      if (!(part instanceof Request)) return Promise.reject(part.error);
      const { verb, standsAlone } = part.effects;
      if (standsAlone)
        return Promise.reject(invalidArgument(`${verb} cannot be a part of a transaction`));
    }
    const parts = this.#parts.slice() as Request[];
    return submit(this.#context, toTransaction(parts, this.#context.call, this.#routingKey));
  }

  async execAsPipeline(): Promise<unknown[]> {
    const requests: Request[] = [];
    const call = { ...this.#context.call, isPipeline: true };
    let knockOn: Error | undefined;
    const promises = this.#parts.map((part) => {
      if (!(part instanceof Request)) {
        const intended = intendedEffects(part.name);
        if (intended) knockOn ??= new StateChangeError(intended.verb, part.error);
        return Promise.reject(part.error);
      }
      if (knockOn) return Promise.reject(knockOn);
      // A new request each time, so that a batch can run more than once.
      const request = new Request(part.operation, part.args, call);
      const promise = begin(this.#context, request);
      if (!request.settled) requests.push(request);
      return promise;
    });
    if (requests.length > 0) this.#context.session.dispatchAll(requests);

    const errorIndexes: number[] = [];
    const replies = (await Promise.allSettled(promises)).map((outcome, index): unknown => {
      if (outcome.status === 'fulfilled') return outcome.value;
      errorIndexes.push(index);
      return outcome.reason;
    });
    if (errorIndexes.length === 0) return replies;
    throw commonFailure(replies) ?? new MultiErrorReply(replies, errorIndexes);
  }
}

const { exec, execAsPipeline, addCommand } = Batch.prototype;
Object.assign(Batch.prototype, {
  EXEC: exec,
  execTyped: exec,
  execAsPipelineTyped: execAsPipeline,
  sendCommand: addCommand,
});

/** If no part at all was answered, the error that speaks for all: one that may have run, if any. */
export function commonFailure(outcomes: unknown[]): Error | undefined {
  if (!outcomes.every((outcome) => outcome instanceof UnansweredError)) return undefined;
  return outcomes.find((error) => error.mayHaveRun) ?? outcomes[0];
}
