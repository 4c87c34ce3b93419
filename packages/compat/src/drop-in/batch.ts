// What `multi()` returns in a drop-in.
import { MultiErrorReply, type Client } from '@keyrail/client';
import { INVOKE, Seam, type Method } from '@keyrail/client/view';
import type { Layer } from '../node-redis/layers';
import { afterRounding } from '../shared/rounding';
import { toWire, type Observer, type WireArguments } from './observer';
import type { Profile } from './profiles';

interface Batch {
  [INVOKE](method: Method, params: unknown[]): Batch;
  addCommand(...params: unknown[]): Batch;
  exec(): Promise<unknown>;
  execAsPipeline(): Promise<unknown>;
}

/** The commands that were added to a batch while a tracer listened. */
const observed = new WeakMap<Batch, WireArguments[]>();

function note(batch: Batch, args: WireArguments): void {
  if (!observed.get(batch)?.push(args)) observed.set(batch, [args]);
}

/** `undefined` for a call that cannot be sent, which `exec` reports. */
function preview(batch: object, method: Method, params: unknown[]): WireArguments | undefined {
  try {
    return toWire(new Seam(batch as Client).prepare(method, params).args);
  } catch {
    return undefined;
  }
}

export function originalBatches(profile: Profile, observer: Observer): Layer<Batch> {
  function run(batch: Batch, isPipeline: boolean, exec: Batch['exec']): Promise<unknown> {
    const queued = observed.get(batch);
    if (!queued || !observer.batch) return exec.call(batch);
    return observer.batch(batch, queued, isPipeline, () => exec.call(batch));
  }

  const toMembers = (below: Batch): Batch => ({
    [INVOKE](method, params) {
      const args = observer.isActive(this, 'batch') && preview(this, method, params);
      if (!args) return below[INVOKE].call(this, method, params);
      note(this, args);
      observer.queue(this, args, () => below[INVOKE].call(this, method, params));
      return this;
    },

    addCommand(...params) {
      const position = params.findIndex(Array.isArray);
      if (position >= 0) {
        if (observer.isActive(this, 'batch')) note(this, toWire(params[position] as unknown[]));
        params[position + 1] = afterRounding(params[position + 1], profile);
      }
      return below.addCommand.apply(this, params);
    },

    exec(asPipeline?: boolean) {
      return asPipeline ? this.execAsPipeline() : run(this, false, below.exec);
    },

    /** It rejects with the first error, where Keyrail's has them all. */
    execAsPipeline() {
      return run(this, true, below.execAsPipeline).catch((error: unknown) => {
        throw error instanceof MultiErrorReply ? error.replies[error.errorIndexes[0]] : error;
      });
    },
  });
  return (kind, below) => (kind === 'batch' ? toMembers(below) : undefined);
}
