// How a drop-in's clients take a call.
import type { Api, Client, CommandOptions } from '@keyrail/client';
import {
  sessionOf,
  CONTEXT,
  isLeadingOptions,
  rawNameOf,
  readRawCall,
  refuse,
  Request,
  toRawRequest,
  type Operation,
} from '@keyrail/client/node-redis';
import { INVOKE, ofType, type Method } from '@keyrail/client/view';
import { findCommand } from '@keyrail/commands';
import type { Kind } from '../node-redis/layers';
import { limitWaiting } from './limits';
import { toWire, type Observer } from './observer';
import { toCallOptions } from './options';
import type { Profile } from './profiles';
import { afterRounding } from '../shared/rounding';

/** A client's or a view's options for calls, as the program gave them. */
export const CALL_OPTIONS = Symbol('call options');

export function withOriginalCalls(
  Base: typeof Client,
  kind: Kind,
  profile: Profile,
  observer: Observer,
): typeof Client {
  const round = afterRounding(undefined, profile);
  const rawOperations = new WeakMap<Operation, Operation>();

  function toRawOperation({ operation, args }: Request, client: Client): Operation {
    const isSpread = kind === 'cluster' && profile.spreadsRawCommands;
    if (!isSpread && rawOperations.has(operation)) return rawOperations.get(operation)!;
    const { split, fanOut, allNodes } =
      (isSpread && findCommand(client[CONTEXT].commands.find, args)) || operation;
    const routed = operation.routingKey === undefined ? { fanOut, allNodes } : undefined;
    const raw = { ...operation, split, ...routed, transformReply: round };
    rawOperations.set(operation, raw);
    return raw;
  }

  function run(client: DropIn, request: Request, isRaw: boolean): Promise<unknown> {
    const context = client[CONTEXT];
    if (!observer.isActive(client, kind))
      return limitWaiting(context, request, client[CALL_OPTIONS]);
    const { operation, args, call } = request;
    const { transformReply = round } = operation;
    const unread = new Request({ ...operation, transformReply: round }, args, call);
    const send = (): Promise<unknown> => limitWaiting(context, unread, client[CALL_OPTIONS]);
    return Promise.resolve(
      observer.command({ client, kind, args: toWire(args), isRaw, send }),
    ).then((reply) =>
      transformReply(reply as never, args.preserve as never, call.typeMapping as never),
    );
  }

  class DropIn extends Base<Api> {
    declare [CALL_OPTIONS]: CommandOptions;

    override [INVOKE](method: Method, params: unknown[]): Promise<unknown> {
      const { abortSignal, signal } = this[CALL_OPTIONS];
      const isPlain = this.isReady && !abortSignal && !signal && !isLeadingOptions(params[0]);
      if (isPlain && !observer.isActive(this, kind)) return super[INVOKE](method, params);
      try {
        const client = isLeadingOptions(params[0])
          ? this.withCommandOptions(params.shift()!)
          : this;
        const { call, keyPrefix } = (client as DropIn)[CONTEXT];
        return run(client, method.toRequest(params, call, keyPrefix), false);
      } catch (error) {
        return refuse(this[CONTEXT], method.name, error);
      }
    }

    override sendCommand(...params: unknown[]): Promise<never> {
      try {
        const raw = readRawCall(params);
        const base =
          profile.rawCommandsIgnoreViews && kind === 'client'
            ? (sessionOf(this).client as DropIn)
            : this;
        const client: DropIn = raw.extra ? base.withCommandOptions(raw.extra) : base;
        const { commands, call } = client[CONTEXT];
        const request = toRawRequest(commands, raw, call);
        return run(
          client,
          new Request(toRawOperation(request, client), request.args, call),
          true,
        ) as Promise<never>;
      } catch (error) {
        return refuse(this[CONTEXT], rawNameOf(params), error);
      }
    }

    override withCommandOptions(options: CommandOptions): never {
      const view = super.withCommandOptions(
        toCallOptions(ofType('commandOptions', options, 'object') ?? {}, profile),
      );
      return Object.defineProperty(view, CALL_OPTIONS, {
        value: { ...this[CALL_OPTIONS], ...options },
      }) as never;
    }
  }

  Object.defineProperty(DropIn.prototype, CALL_OPTIONS, { value: {}, writable: true });
  return DropIn as never;
}
