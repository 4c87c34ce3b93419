import { ErrorReply } from '@keyrail/client';
import { clearTimeout, now, setTimeout } from '@keyrail/client/view';
import type { Handler } from '@keyrail/client/view';
import type { RedisArgument } from '@keyrail/commands';
import { callBack } from '../shared/callback';
import type { Task } from './backlog';
import { toOutcome, toPromise, type Command } from './command';
import type { Dialect } from './dialect';
import { closedError, codeOf, timeoutError, translate, type ReplyError } from './errors';
import { Lifecycle, type Owner, type Plan } from './lifecycle';
import type { RedisOptions } from './options';
import { Sender, type SenderPlan } from './sender';
import { Subscriber } from './subscriber';
import type { Outcome } from './types';
import { verbOf, type Call, type KeyPrefix, type Verb } from './verb';

export interface EnginePlan extends Plan, Pick<SenderPlan, 'serverOf'> {
  readonly dialect: Dialect;
  /** Those of the connections. */
  readonly options: RedisOptions;
  /** The error for a command that has waited for `ms` while the client was not ready. */
  readonly offlineLimit?: { readonly ms: number; toError(): Error };
  /** An AUTH, HELLO or RESET has been accepted. */
  onLogin?(args: readonly RedisArgument[]): void;
  /** The engines that have to run a WATCH or a transaction in this one's place. It may throw. */
  delegate?(calls: readonly Call[]): Engine[] | undefined;
}

export interface EngineOwner extends Owner {
  readonly options: Owner['options'] & Pick<RedisOptions, 'keyPrefix'>;
  mode?: string;
}

/** How long `quit()` waits for the commands before it. */
const QUIT_PATIENCE = 5000;

/** Runs the commands of a `Redis` or a `Cluster`, apart from their hundreds of methods' names. */
export class Engine {
  readonly lifecycle: Lifecycle;
  readonly dialect: Dialect;
  /** The last that the server has confirmed. */
  database: number;
  readonly #owner: EngineOwner;
  readonly plan: EnginePlan;
  readonly #subscriber: Subscriber;
  #sender!: Sender;
  /** Whether `multi({ pipeline: false })` has opened a transaction. */
  #isInMulti = false;

  constructor(owner: EngineOwner, plan: EnginePlan) {
    const { db = 0, stringNumbers, autoResendUnfulfilledCommands, autoResubscribe } = plan.options;
    const senderPlan: SenderPlan = {
      serverOf: (key) => plan.serverOf(key),
      rounds: plan.dialect.followsOriginal,
      stringNumbers: Boolean(stringNumbers),
      resend: autoResendUnfulfilledCommands === true,
    };
    this.#owner = owner;
    this.plan = plan;
    this.dialect = plan.dialect;
    this.database = db;
    this.lifecycle = new Lifecycle(owner, plan);
    this.#subscriber = new Subscriber(owner, senderPlan.stringNumbers && !owner.isCluster);
    this.lifecycle.onReady = (client, isFresh) => {
      this.#sender = new Sender(client, senderPlan);
      if (isFresh) this.#subscriber.moveTo(client);
    };
    this.lifecycle.onLoss = (isFinal) => {
      // ioredis subscribes again even when `connect()` follows `disconnect()`.
      const forgets = isFinal && !plan.dialect.followsOriginal;
      if (forgets || autoResubscribe === false) this.#subscriber.forget();
    };
  }

  get keyPrefix(): KeyPrefix | undefined {
    return this.#owner.options.keyPrefix;
  }

  prepare(verb: Verb, params: unknown[], buffers: boolean): Call {
    const args = verb.toArguments(params, this.keyPrefix, this.dialect.followsOriginal);
    return { verb, args, buffers };
  }

  /** For a `Command` that the program has made, which knows nothing of this client. */
  withPrefix(call: Call, { takesPrefix }: Command): Call {
    if (takesPrefix && this.keyPrefix) call.verb.addPrefix(call.args, this.keyPrefix);
    return call;
  }

  /** Runs a method's call. A plain one on a ready client makes nothing but its arguments here. */
  run(verb: Verb, params: unknown[], buffers: boolean): Promise<unknown> {
    if (this.#isDirect(verb)) {
      const args = verb.toArguments(params, this.keyPrefix, this.dialect.followsOriginal);
      return this.#sender.run(verb, args, buffers);
    }
    const call = this.prepare(verb, params, buffers);
    return toPromise((handler) => this.send(call, handler));
  }

  send(call: Call, handler: Handler): void {
    if (this.#isDirect(call.verb)) this.#sender.send(call, handler);
    else if (call.verb.kind === 'quit') this.#quit(call, handler);
    else this.#admit(call, handler, (settle) => this.#dispatch(call, settle));
  }

  /** The handler gets each call's reply or error, or `null` if a watched key has changed. */
  transact(calls: readonly Call[], handler: Handler): void {
    this.#admit({ verb: verbOf('exec'), args: ['exec'], buffers: false }, handler, (settle) => {
      const [delegate] = this.plan.delegate?.(calls) ?? [];
      if (delegate) return delegate.transact(calls, settle);
      this.#sender.transact(calls).then(
        (replies) => settle(null, replies),
        (error: ReplyError) => {
          if (error.previousErrors) this.#reconnectOn(error.previousErrors[0]);
          settle(error);
        },
      );
    });
  }

  #isDirect({ kind, isBlocking }: Verb): boolean {
    const { reconnectOnError, blockingTimeout } = this.plan.options;
    const isPlain = kind === 'plain' || kind === 'script';
    return (
      isPlain && this.lifecycle.isOpen && !reconnectOnError && !(blockingTimeout && isBlocking)
    );
  }

  /** Starts the call when the client is ready, and holds it to its timeouts until then. */
  #admit(call: Call, handler: Handler, start: (handler: Handler) => void): void {
    const { name } = call.verb;
    const attempt = (settle: Handler): void => {
      try {
        start(settle);
      } catch (error) {
        settle(error as Error);
      }
    };
    if (this.lifecycle.isOpen) return attempt(handler);
    const { commandTimeout } = this.plan.options;
    const calledAt = now();
    this.lifecycle.admit({
      name,
      limit: this.#waitingLimit(call, handler),
      fail: handler,
      start() {
        const left = commandTimeout ? commandTimeout - (now() - calledAt) : undefined;
        attempt(left === undefined ? handler : within(left, handler));
      },
    });
  }

  #waitingLimit({ verb }: Call, handler: Handler): Task['limit'] {
    const { offlineLimit, options } = this.plan;
    const blocking = verb.isBlocking ? this.plan.options.blockingTimeout : undefined;
    const limits = [
      { ms: options.commandTimeout ?? 0, expire: () => handler(timeoutError(false)) },
      { ms: offlineLimit?.ms ?? 0, expire: () => handler(offlineLimit!.toError()) },
      { ms: blocking ?? 0, expire: () => handler(null, null) },
    ];
    return limits.filter(({ ms }) => ms > 0 && ms < 2 ** 31).sort((a, b) => a.ms - b.ms)[0];
  }

  #dispatch(call: Call, handler: Handler): void {
    const { verb, args } = call;
    switch (verb.kind) {
      case 'subscription':
        return void this.#subscriber.send(call).then((count) => handler(null, count), handler);
      case 'select':
        return this.#change(call, handler, () => this.#onSelect(Number(args[1])));
      case 'login':
        return this.#change(call, handler, () => this.plan.onLogin?.(args));
      case 'multi':
      case 'watch': {
        const delegates = this.plan.delegate?.([call]);
        if (delegates) return sendToAll(delegates, call, handler);
        if (verb.kind === 'multi') this.#isInMulti = true;
        return void this.#sender.send(call, handler);
      }
      case 'exec':
        this.#isInMulti = false;
        return void this.#sender.send(call, (error, reply) =>
          handler(error, Array.isArray(reply) ? reply.map(toTranslatedOutcome) : reply),
        );
      default:
        return this.#sendWatchfully(call, handler);
    }
  }

  #change(call: Call, handler: Handler, onAccepted: () => void): void {
    const isQueued = this.#isInMulti && call.verb.name.toLowerCase() !== 'reset';
    this.#isInMulti = isQueued;
    this.#sender.send(call, (error, reply) => {
      if (!error && !isQueued) onAccepted();
      handler(error, reply);
    });
  }

  /** Sends a command under `blockingTimeout` and `reconnectOnError`. */
  #sendWatchfully(call: Call, handler: Handler): void {
    const isInMulti = this.#isInMulti;
    const timeout = isInMulti ? undefined : this.#blockingLimit(call);
    const settle: Handler = (error, reply) => {
      if (error === null) return handler(null, reply);
      if (timeout !== undefined && codeOf(error) === 'TIMEOUT') return handler(null, null);
      if (!(error instanceof ErrorReply)) return handler(error);
      let verdict: unknown;
      try {
        verdict = this.#reconnectOn(error);
      } catch (thrown) {
        return handler(thrown as Error);
      }
      if (verdict !== 2 || isInMulti || this.#isInMulti) return handler(error);
      this.#sender.send(call, settle, timeout, sent);
    };
    const sent = this.#sender.send(call, settle, timeout);
  }

  /** After how many ms a blocking command gives `null`, unless `commandTimeout` comes first. */
  #blockingLimit({ verb, args }: Call): number | undefined {
    const { blockingTimeout = 0, blockingTimeoutGrace = 100 } = this.plan.options;
    if (!(blockingTimeout > 0 && verb.isBlocking)) return undefined;
    const wait = verb.moduleFor(args)?.blockFor?.(args) ?? Infinity;
    const limit = wait === Infinity ? blockingTimeout : wait + blockingTimeoutGrace;
    return limit < (this.plan.options.commandTimeout || Infinity) ? limit : undefined;
  }

  #reconnectOn(error: Error): unknown {
    const verdict = this.plan.options.reconnectOnError?.(error);
    if (verdict === true || verdict === 1 || verdict === 2) this.lifecycle.reconnect(error);
    return verdict;
  }

  #quit({ buffers }: Call, handler: Handler): void {
    if (this.lifecycle.isOver) return handler(closedError());
    this.lifecycle
      .quit(this.dialect.followsOriginal ? undefined : QUIT_PATIENCE)
      .then(() => handler(null, buffers ? Buffer.from('OK') : 'OK'), handler);
  }

  #onSelect(database: number): void {
    const isNew = database !== this.database;
    this.database = database;
    if (isNew) callBack(() => this.#owner.emit('select', database));
  }
}

/** Gives the handler a timeout's error, unless it is called within `ms`. */
export function within(ms: number, handler: Handler): Handler {
  let pending: Handler | undefined = handler;
  const settle: Handler = (error, reply) => {
    clearTimeout(timer);
    const last = pending;
    pending = undefined;
    last?.(error, reply);
  };
  const timer = setTimeout(() => settle(timeoutError(true)), Math.min(ms, 2 ** 31 - 1));
  return settle;
}

function sendToAll(engines: Engine[], call: Call, handler: Handler): void {
  Promise.all(engines.map((engine) => toPromise((settle) => engine.send(call, settle)))).then(
    () => handler(null, call.buffers ? Buffer.from('OK') : 'OK'),
    handler,
  );
}

function toTranslatedOutcome(reply: unknown): Outcome {
  return toOutcome(reply instanceof Error ? translate(reply) : reply);
}
