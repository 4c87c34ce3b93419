import { ErrorReply, type Client } from '@keyrail/client';
import type { Handler } from '@keyrail/client/view';
import { keyword, type RedisArgument } from '@keyrail/commands';
import { Caller } from '../shared/callback';
import { ORIGIN, toOutcome, toPromise, type Command, type Send } from './command';
import type { Dialect } from './dialect';
import { closedError, codeOf, translate, type ReplyError } from './errors';
import type { Login } from './handshake';
import { Lifecycle, type Owner, type Plan } from './lifecycle';
import type { RedisOptions } from './options';
import { profileOf, type Profile } from './profile';
import { Sender } from './sender';
import { Subscriber } from './subscriber';
import type { Outcome } from './types';
import { verbOf, type Call, type Verb } from './verb';

export interface EnginePlan extends Plan {
  readonly dialect: Dialect;
  /** Those of the connections. */
  readonly options: RedisOptions;
  readonly login?: Login;
  /** The engines that have to run a WATCH or a transaction in this one's place. It may throw. */
  delegate?(calls: readonly Call[]): Engine[] | undefined;
  /** Lets a cluster refuse a pipeline. */
  checkPipeline?(calls: Call[], done: (error: Error | null) => void): void;
}

export interface EngineOwner extends Owner {
  readonly options: Owner['options'] & Pick<RedisOptions, 'keyPrefix'>;
  mode?: string;
}

const EXEC: Call = { verb: verbOf('exec'), args: ['exec'], buffers: false };

/** Runs the commands of a `Redis` or a `Cluster`, apart from their hundreds of methods' names. */
export class Engine {
  readonly lifecycle: Lifecycle;
  readonly dialect: Dialect;
  readonly profile: Profile;
  readonly plan: EnginePlan;
  /** The last that the server has confirmed. */
  database: number;
  /** How many commands wait for whose sake a server that refuses all others counts as ready. */
  remedies = 0;
  readonly #owner: EngineOwner;
  readonly #subscriber: Subscriber;
  #sender!: Sender;
  /** Whether `multi({ pipeline: false })` has opened a transaction. */
  #isInMulti = false;

  constructor(owner: EngineOwner, plan: EnginePlan) {
    const { db = 0, stringNumbers } = plan.options;
    this.#owner = owner;
    this.plan = plan;
    this.dialect = plan.dialect;
    this.profile = profileOf(plan.dialect);
    this.database = db;
    this.lifecycle = new Lifecycle(owner, plan, (client) => this.#use(client));
    this.#subscriber = new Subscriber(owner, Boolean(stringNumbers) && !owner.isCluster);
  }

  toArguments(verb: Verb, params: unknown[]): RedisArgument[] {
    return verb.toArguments(params, this.#owner.options.keyPrefix, this.profile.spellsOutBytes);
  }

  /** The way of a `Command`. One that the program has made knows nothing of this client's prefix. */
  routeOf({ [ORIGIN]: origin, takesPrefix }: Command): Send {
    if (origin) return origin.send;
    return (call, handler) => {
      const { keyPrefix } = this.#owner.options;
      if (takesPrefix && keyPrefix) call.verb.addPrefix(call.args, keyPrefix);
      this.send(call, handler);
    };
  }

  /** Runs a method's call. A plain one on a ready client makes nothing but its arguments here. */
  run(verb: Verb, params: unknown[], buffers: boolean): Promise<unknown> {
    const args = this.toArguments(verb, params);
    if (this.#isDirect(verb)) return this.#sender.run(verb, args, buffers);
    return toPromise((handler) => this.send({ verb, args, buffers }, handler));
  }

  send(call: Call, handler: Handler): void {
    if (this.#isDirect(call.verb)) this.#sender.send(call, handler);
    else if (call.verb.kind === 'quit') this.#quit(call, handler);
    else this.#admit(call, handler, (settle) => this.#dispatch(call, settle));
  }

  /** The handler gets each call's reply or error, or `null` if a watched key has changed. */
  transact(calls: readonly Call[], handler: Handler): void {
    this.#admit(EXEC, handler, (settle) => {
      const [delegate] = this.plan.delegate?.(calls) ?? [];
      if (delegate) return delegate.transact(calls, settle);
      const run = this.#sender.transact(calls).catch((error: ReplyError) => {
        if (error.previousErrors) this.#reconnectOn(error.previousErrors[0]);
        throw error;
      });
      run.then((replies) => settle(null, replies), settle);
    });
  }

  #use(client: Client): void {
    const { plan, profile } = this;
    this.#sender = new Sender(client, plan.options, profile);
    this.#subscriber.follow(
      client,
      (isFinal) =>
        plan.options.autoResubscribe !== false && (!isFinal || profile.keepsSubscriptions),
    );
  }

  #isDirect({ kind, isBlocking }: Verb): boolean {
    const { reconnectOnError, blockingTimeout } = this.plan.options;
    const isPlain = kind === 'plain' || kind === 'script';
    return (
      isPlain && this.lifecycle.isOpen && !reconnectOnError && !(blockingTimeout && isBlocking)
    );
  }

  /** Most calls can wait in the client as they are. Some cannot even be made until that is ready. */
  #admit({ verb, args }: Call, handler: Handler, start: (handler: Handler) => void): void {
    const { lifecycle, plan } = this;
    const refusal = lifecycle.refusal(verb.name);
    if (refusal) return handler(refusal);
    let settle = handler;
    const attempt = (): void => {
      try {
        start(settle);
      } catch (error) {
        settle(error as Error);
      }
    };
    if (lifecycle.isOpen) return attempt();
    const { kind } = verb;
    const needsSlots = plan.delegate && (kind === 'watch' || kind === 'multi' || kind === 'exec');
    if (needsSlots || kind === 'subscription') return lifecycle.whenReady(attempt, handler);
    // Its own wait begins when it is sent, and so does the limit on that.
    const limit = verb.isBlocking ? this.#within(plan.options.blockingTimeout) : undefined;
    if (limit) return lifecycle.whenReady(attempt, orNull(handler), this.#sender.seamFor(limit));
    if (isRemedy(verb, args)) {
      this.remedies++;
      settle = (error, reply) => (this.remedies--, handler(error, reply));
    }
    attempt();
  }

  #dispatch(call: Call, handler: Handler): void {
    const { verb, args } = call;
    switch (verb.kind) {
      case 'subscription':
        return void this.#subscriber.send(call).then((count) => handler(null, count), handler);
      case 'select': {
        const caller = new Caller();
        return this.#change(call, handler, () => this.#onSelect(Number(args[1]), caller));
      }
      case 'login':
        return this.#change(call, handler, () => this.plan.login?.record(args));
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
    const caller = this.plan.options.reconnectOnError && new Caller();
    if (timeout !== undefined) handler = orNull(handler);
    const settle: Handler = (error, reply) => {
      if (!caller || !(error instanceof ErrorReply)) return handler(error, reply);
      let verdict: unknown;
      try {
        verdict = caller.runInAsyncScope(() => this.#reconnectOn(error));
      } catch (thrown) {
        return handler(thrown as Error);
      }
      if (verdict !== 2 || isInMulti || this.#isInMulti) return handler(error);
      this.#sender.send(call, settle, timeout, sent);
    };
    const sent = this.#sender.send(call, settle, timeout);
  }

  /** After how many ms a blocking command gives `null`. */
  #blockingLimit({ verb, args }: Call): number | undefined {
    const { blockingTimeout = 0, blockingTimeoutGrace = 100 } = this.plan.options;
    if (!(blockingTimeout > 0 && verb.isBlocking)) return undefined;
    const wait = verb.moduleFor(args)?.blockFor?.(args) ?? Infinity;
    return this.#within(wait === Infinity ? blockingTimeout : wait + blockingTimeoutGrace);
  }

  /** The limit, unless it is none or `commandTimeout` comes first. */
  #within(limit = 0): number | undefined {
    return limit > 0 && limit < (this.plan.options.commandTimeout || Infinity) ? limit : undefined;
  }

  #reconnectOn(error: Error): unknown {
    const verdict = this.plan.options.reconnectOnError?.(error);
    if (verdict === true || verdict === 1 || verdict === 2) this.lifecycle.seam!.reconnect(error);
    return verdict;
  }

  #quit({ buffers }: Call, handler: Handler): void {
    if (this.lifecycle.isOver) return handler(closedError());
    this.lifecycle
      .quit(this.profile.quitPatience)
      .then(() => handler(null, buffers ? Buffer.from('OK') : 'OK'), handler);
  }

  #onSelect(database: number, caller: Caller): void {
    const isNew = database !== this.database;
    this.database = database;
    if (isNew) caller.callBack(() => this.#owner.emit('select', database));
  }
}

/** Whether a server takes it while it wants a password or is busy, and it may put an end to that. */
function isRemedy({ name }: Verb, [, subcommand]: Call['args']): boolean {
  const kills = /^(script|function)$/i.test(name) && keyword(subcommand) === 'KILL';
  return kills || /^(auth|hello|shutdown)$/i.test(name);
}

/** Gives the handler `null` in place of a timeout. */
function orNull(handler: Handler): Handler {
  return (error, reply) =>
    codeOf(error) === 'TIMEOUT' ? handler(null, null) : handler(error, reply);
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
