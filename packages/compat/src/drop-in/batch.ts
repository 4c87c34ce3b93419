import { MultiErrorReply } from '@keyrail/client';
import { CONTEXT, type Context } from '@keyrail/client/node-redis';
import { INVOKE, type Method } from '@keyrail/client/view';
import { toWire, type Observer, type WireArguments } from './observer';
import type { Profile } from './profiles';
import { afterRounding } from '../shared/rounding';

interface Batch {
  [INVOKE](method: Method, params: unknown[]): this;
  addCommand(...params: unknown[]): this;
  exec(asPipeline?: boolean): Promise<unknown>;
  execAsPipeline(): Promise<unknown>;
}

type BatchClass = new (context: Context, ...rest: unknown[]) => Batch;

/** What `multi()` returns in a drop-in. */
export function withOriginalBatches(
  Base: BatchClass,
  profile: Profile,
  observer: Observer,
): BatchClass {
  return class extends Base {
    declare readonly [CONTEXT]: Context;
    /** The commands that were added while a tracer listened. */
    readonly #observed: WireArguments[] = [];

    constructor(context: Context, ...rest: unknown[]) {
      super(context, ...rest);
      Object.defineProperty(this, CONTEXT, { value: context });
    }

    override [INVOKE](method: Method, params: unknown[]): this {
      const args = observer.isActive(this, 'batch') && this.#preview(method, params);
      if (!args) return super[INVOKE](method, params);
      this.#observed.push(args);
      observer.queue(this, args, () => super[INVOKE](method, params));
      return this;
    }

    override addCommand(...params: unknown[]): this {
      const position = params.findIndex(Array.isArray);
      if (position < 0) return super.addCommand(...params);
      if (observer.isActive(this, 'batch'))
        this.#observed.push(toWire(params[position] as unknown[]));
      return super.addCommand(
        ...params.slice(0, position + 1),
        afterRounding(params[position + 1], profile),
      );
    }

    override exec(asPipeline?: boolean): Promise<unknown> {
      return asPipeline ? this.execAsPipeline() : this.#run(false, () => super.exec());
    }

    /** It rejects with the first error, where Keyrail's has them all. */
    override execAsPipeline(): Promise<unknown> {
      return this.#run(true, () => super.execAsPipeline()).catch((error: unknown) => {
        throw error instanceof MultiErrorReply ? error.replies[error.errorIndexes[0]] : error;
      });
    }

    #run(isPipeline: boolean, run: () => Promise<unknown>): Promise<unknown> {
      if (this.#observed.length === 0 || !observer.batch) return run();
      return observer.batch(this, this.#observed, isPipeline, run);
    }

    /** `undefined` for a call that cannot be sent, which `exec` reports. */
    #preview(method: Method, params: unknown[]): WireArguments | undefined {
      const { call, keyPrefix } = this[CONTEXT];
      try {
        return toWire(method.toRequest(params, call, keyPrefix).args);
      } catch {
        return undefined;
      }
    }
  };
}
