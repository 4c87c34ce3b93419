import type { Client } from '@keyrail/client';
import type { Normalised } from '@keyrail/client/view';
import { hideSecrets, setImmediate } from '@keyrail/client/view';
import type { Command } from '@keyrail/commands';
import type { EventEmitter } from 'node:events';
import { format } from 'node:util';
import type { Call } from './call';
import { AbortError, AggregateError, excusePassword, toLegacyError } from './errors';
import type { Retries } from './retries';
import { Runner, type Batch } from './runner';
import type { LegacyReplyOptions } from './types';

/** The part of the module that a program may assign to. */
export const switches = {
  /** Print each command and its outcome on stderr. */
  debug_mode: false,
};

/** The runner of a client of `keyrail/legacy`: it has node_redis's errors and its way to end. */
export class ClientRunner extends Runner {
  readonly #retries: Retries;
  /** While `end` cuts commands off: whether they call back, and the errors that nobody waits for. */
  #ending: { flush: boolean; unheard: Error[] } | undefined;

  constructor(client: Client, events: EventEmitter, options: LegacyReplyOptions, retries: Retries) {
    super(client, events, options);
    this.#retries = retries;
  }

  override add(call: Call, batch: Batch): void {
    this.log(call);
    super.add(call, batch);
  }

  /** The prefix leaves the pattern and the reply of KEYS alone. */
  protected override define(name: string, module: Command | undefined): Partial<Normalised> {
    return { ...super.define(name, module), keyPattern: undefined };
  }

  /** A script may have errors among its replies. */
  override toReply(call: Call, reply: unknown): unknown {
    const mayNest = Array.isArray(reply) && /^(eval|fcall|exec)/.test(call.name);
    return mayNest ? withLegacyErrors(reply) : super.toReply(call, reply);
  }

  override toError(call: Call, error: Error): Error {
    return toLegacyError(error, call, this.#retries.broken);
  }

  override succeed(call: Call, reply: unknown): void {
    // The replies of these may hold passwords.
    if (switches.debug_mode)
      print('<', call.name, /^(acl|config|exec)$/.test(call.name) ? '…' : reply);
    super.succeed(call, reply);
  }

  override fail(call: Call, error: Error): void {
    if (call.name === 'auth' && excusePassword(error)) return this.succeed(call, 'OK');
    if (switches.debug_mode) print('<', call.name, error.message);
    const wasCutOff = ((error as AbortError).origin as AbortError)?.code === 'DISCONNECTS_CLIENT';
    if (!this.#ending || !wasCutOff) return super.fail(call, error);
    if (!this.#ending.flush) return;
    if (call.callback) super.fail(call, error);
    else this.#ending.unheard.push(error);
  }

  log({ args }: Call): void {
    if (switches.debug_mode) print('>', ...hideSecrets(args));
  }

  end(flush: boolean): void {
    const { unheard: errors } = (this.#ending ??= { flush, unheard: [] });
    this.client.destroy();
    if (!switches.debug_mode) return;
    setImmediate(() => {
      if (errors.length === 0) return;
      const error = new AggregateError('Connection forcefully ended and commands aborted.');
      this.report(Object.assign(error, { code: 'NR_CLOSED', errors: errors.splice(0) }));
    });
  }
}

function withLegacyErrors(reply: unknown): unknown {
  if (Array.isArray(reply)) return reply.map(withLegacyErrors);
  return reply instanceof Error ? toLegacyError(reply) : reply;
}

function print(direction: string, ...values: unknown[]): void {
  process.stderr.write(`${format(`keyrail/legacy ${direction}`, ...values)}\n`);
}
