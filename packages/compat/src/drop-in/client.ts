// How a drop-in's clients take a call.
import { AbortError, TimeoutError, type Client, type CommandOptions } from '@keyrail/client';
import { clearTimeout, INVOKE, isLeadingOptions, ofType, rawNameOf } from '@keyrail/client/view';
import { readRawCall, Seam, setTimeout, type Method, type Prepared } from '@keyrail/client/view';
import { findCommand } from '@keyrail/commands';
import type { Layer } from '../node-redis/layers';
import { afterRounding } from '../shared/rounding';
import { toWire, type Observer } from './observer';
import { toCallOptions } from './options';
import type { Profile } from './profiles';

/** A client's or a view's options for calls, as the program gave them. */
export const CALL_OPTIONS = Symbol('call options');

export type DropIn = Client & { [CALL_OPTIONS]: CommandOptions };
type Operation = Prepared['operation'];

/** node-redis's limits hold only until a command is written: a BLPOP outlasts its `timeout` there. */
function submitLimited(client: DropIn, request: Prepared): Promise<unknown> {
  const { timeout, signal: alias, abortSignal: signal = alias } = client[CALL_OPTIONS];
  if (signal?.aborted) return Promise.reject(new AbortError(signal.reason));
  const replying = new Seam(client).submit(request);
  const giveUp = (error: Error): unknown => request.sends === 0 && request.reject(error);
  if (timeout && timeout < 2 ** 31 && !client.isReady) {
    const expire = (): unknown => giveUp(new TimeoutError(`Not sent within ${timeout} ms`));
    const timer = setTimeout(expire, timeout);
    request.whenSettled(() => clearTimeout(timer));
  }
  if (signal) {
    const abort = (): unknown => giveUp(new AbortError(signal.reason));
    signal.addEventListener('abort', abort);
    request.whenSettled(() => signal.removeEventListener('abort', abort));
  }
  return replying;
}

export function originalCalls(profile: Profile, observer: Observer): Layer<DropIn> {
  const round = afterRounding(undefined, profile);
  const rounding = new WeakMap<Operation, Operation>();

  function withRounding(operation: Operation): Operation {
    if (!rounding.has(operation)) rounding.set(operation, { ...operation, transformReply: round });
    return rounding.get(operation)!;
  }

  function spread({ operation, args }: Prepared, seam: Seam): Operation {
    const { split, fanOut, allNodes, scansKeys } = findCommand(seam.find, args) ?? operation;
    const routed = operation.routingKey === undefined && { fanOut, allNodes, scansKeys };
    return { ...operation, split, ...routed };
  }

  return (kind, below) => {
    if (kind === 'batch') return undefined;

    /** A tracer gets the raw reply, and may send the command as often as it likes. */
    function run(client: DropIn, request: Prepared, isRaw: boolean): Promise<unknown> {
      if (!observer.isActive(client, kind)) return submitLimited(client, request);
      const { operation, args, call } = request;
      const { transformReply = round } = operation;
      const send = (): Promise<unknown> =>
        submitLimited(client, request.derive(withRounding(operation), args));
      return Promise.resolve(
        observer.command({ client, kind, args: toWire(args), isRaw, send }),
      ).then((reply) => transformReply(reply as never, args.preserve as never, call.typeMapping));
    }

    return {
      [CALL_OPTIONS]: {},

      [INVOKE](this: DropIn, method: Method, params: unknown[]): Promise<unknown> {
        const { abortSignal, signal } = this[CALL_OPTIONS];
        const hasOptions = isLeadingOptions(params[0]);
        const isPlain = this.isReady && !abortSignal && !signal && !hasOptions;
        if (isPlain && !observer.isActive(this, kind))
          return below[INVOKE].call(this, method, params);
        try {
          const client = (hasOptions ? this.withCommandOptions(params.shift()!) : this) as DropIn;
          return run(client, new Seam(client).prepare(method, params), false);
        } catch (error) {
          return new Seam(this).refuse(method.name, error);
        }
      },

      sendCommand(this: DropIn, ...params: unknown[]): Promise<unknown> {
        try {
          const raw = readRawCall(params);
          const ignoresView = profile.rawCommandsIgnoreViews && kind === 'client';
          const base = ignoresView ? new Seam(this).client : this;
          const client = (raw.extra ? base.withCommandOptions(raw.extra) : base) as DropIn;
          const seam = new Seam(client);
          const request = seam.prepareRaw(raw);
          const isSpread = profile.spreadsRawCommands && kind === 'cluster';
          request.operation = withRounding(isSpread ? spread(request, seam) : request.operation);
          return run(client, request, true);
        } catch (error) {
          return new Seam(this).refuse(rawNameOf(params), error);
        }
      },

      withCommandOptions(this: DropIn, options: CommandOptions): unknown {
        const given = ofType('commandOptions', options, 'object') ?? {};
        const view = below.withCommandOptions.call(this, toCallOptions(given, profile));
        const value = { ...this[CALL_OPTIONS], ...given };
        return Object.defineProperty(view, CALL_OPTIONS, { value });
      },
    };
  };
}
