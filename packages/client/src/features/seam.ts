import type { Command } from '@keyrail/commands';
import type { Backend } from '../backend/backend';
import type { Client } from '../client/client';
import type { Context } from '../client/context';
import type { Normalised } from '../client/extensions';
import { Method } from '../client/method';
import { addLayers, submit } from '../client/submit';
import { CONTEXT } from '../client/symbols';
import type { Address } from '../options/types';
import { callSoon, type Handler } from '../request/handlers';
import type { Request } from '../request/request';

/** Prepares one of a view's commands. A view does so once for each name, and keeps the result. */
export function compile(name: string, definition: Normalised): Method {
  return new Method(name, definition);
}

/**
 * How a view of another client's API drives a Keyrail client. It takes the client's per-call
 * options, so a view makes one seam for each kind of reply that it needs.
 */
export class Seam {
  readonly #context: Context;
  readonly #backend: Backend;

  constructor(client: Client) {
    this.#context = client[CONTEXT];
    this.#backend = this.#context.backend as Backend;
  }

  /** The address that the options name. */
  get address(): Address {
    return this.#backend.settings.address;
  }

  get typeMapping(): Context['call']['typeMapping'] {
    return this.#context.call.typeMapping;
  }

  /** The client's module for an upper-case command name. */
  get find(): (name: string) => Command | undefined {
    return this.#context.commands.find;
  }

  /** Runs a command as the client's own methods do. With a handler, no promise is made. */
  invoke(method: Method, params: unknown[]): Promise<unknown>;
  invoke(method: Method, params: unknown[], handler: Handler): void;
  invoke(method: Method, params: unknown[], handler?: Handler): Promise<unknown> | void {
    const context = this.#context;
    let request: Request;
    try {
      request = method.toRequest(params, context.call, context.keyPrefix);
    } catch (error) {
      return handler ? callSoon(handler, error, undefined) : Promise.reject(error);
    }
    if (handler === undefined) return submit(context, request);
    addLayers(context, request.start(handler));
    if (!request.settled) this.#backend.dispatch(request);
  }

  /** Replaces the connections, once they have answered what is in flight. */
  reconnect(reason: Error): void {
    this.#backend.reconnect(reason, (link) => link.isReady);
  }

  /** Rejects every command and subscription that is not written yet. */
  failWaiting(error: Error): void {
    this.#backend.failWaiting(() => error);
  }

  /** Emits the client's `error` event or, if nobody listens, warns. */
  report(error: unknown): void {
    this.#backend.report(error);
  }
}
