import { ErrorReply, messageOf, type Address, type Client } from '@keyrail/client';
import { ignore, openStream, type Seam } from '@keyrail/client/view';
import type { RedisArgument } from '@keyrail/commands';
import { AsyncResource } from 'node:async_hooks';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { createClient, toClientOptions } from './clients';
import type { Dialect } from './dialect';
import type { EnginePlan } from './engine';
import { codeOf, offlineError, translate } from './errors';
import type { Outage } from './lifecycle';
import { Login } from './login';
import { ENGINE, IS_TRACED } from './methods';
import type { RedisOptions } from './options';
import type { Redis } from './redis';
import { sendTraced } from './tracer';
import { verbOf } from './verb';

/** How a `Redis` connects: to its server, or to the one that its sentinels name. */
export class ServerPlan implements EnginePlan {
  readonly asksForDelay = true;
  readonly dialect: Dialect;
  readonly options: RedisOptions;
  readonly login: Login;
  readonly #redis: Redis;
  /** Whether the client was made without `connectionName`. */
  #isNameless = false;
  /** The async context of `connect()`, where a tracer looks for the parent of the greeting's spans. */
  #caller: AsyncResource | undefined;

  constructor(redis: Redis, dialect: Dialect) {
    this.#redis = redis;
    this.dialect = dialect;
    this.options = redis.options;
    this.login = new Login(() => redis.options, dialect.warn);
  }

  serverOf(): string {
    return '';
  }

  prepare(last: Client | undefined): Client {
    this.#caller = this.#redis[IS_TRACED]() ? new AsyncResource('keyrail') : undefined;
    const { isNameless } = this.login;
    if (last && isNameless === this.#isNameless) return last;
    this.#isNameless = isNameless;
    const { lifecycle } = this.#redis[ENGINE];
    const options = { ...this.dialect.adapt(this.#redis.options) };
    if (isNameless) options.connectionName = null;
    return createClient(
      options,
      { connector: this.#toConnector(options), reconnectStrategy: lifecycle.nextDelay },
      {
        type: 'async-credentials-provider',
        credentials: async () => {
          lifecycle.noteAttempt();
          return this.login.credentials;
        },
      },
    );
  }

  greet(seam: Seam): Promise<unknown> | undefined {
    const redis = this.#redis;
    this.login.isNameSettled = true;
    // The connection of a subscriber or a monitor takes no command.
    if (redis.mode !== 'normal') return undefined;
    for (const args of clientInfo(this.options, this.dialect)) this.#ask(seam, args).catch(ignore);
    const question = this.#readyCheck();
    if (question === undefined) return undefined;
    return this.#ask(seam, [question]).then(
      (info) => {
        // A sentinel may be out of date, and its replica the primary by now.
        const { sentinels, role = 'master' } = this.options;
        const actual = /^role:(\w+)/m.exec(String(info))?.[1] ?? role;
        if (sentinels && actual !== role)
          throw new Error(`The server is a ${actual}, not a ${role}`);
      },
      (error: unknown) => {
        const signsIn = /^(auth|hello)$/i.test(redis[ENGINE].lifecycle.backlog.first ?? '');
        if (codeOf(error) === 'NOAUTH' && !signsIn) throw error;
      },
    );
  }

  mend(error: unknown): boolean {
    return this.login.learn(error);
  }

  onLogin(args: readonly RedisArgument[]): void {
    this.login.record(args);
  }

  explain(cause: unknown): Outage {
    const { options } = this.#redis;
    if (/^(SENTINELS_UNAVAILABLE|UNKNOWN_MASTER)$/.test(codeOf(cause) ?? ''))
      return explainSentinels(cause, options);
    const isRefusal = cause instanceof ErrorReply;
    return {
      retry: (times) => options.retryStrategy?.(times),
      toError: () =>
        codeOf(cause) === 'TIMEOUT' ? silenceError(cause, options) : translate(cause),
      rejection: isRefusal ? () => translate(cause) : undefined,
      isRefusal,
    };
  }

  /** PING is enough to find that a password is missing, and passes any proxy. */
  #readyCheck(): string | undefined {
    const { username, password } = this.login.credentials;
    const question = this.dialect.followsOriginal ? 'info' : 'ping';
    if (this.login.isPasswordNeedless) return 'ping';
    if (this.options.enableReadyCheck === false) return undefined;
    return question === 'ping' && (username || password) ? undefined : question;
  }

  #ask(seam: Seam, args: string[]): Promise<unknown> {
    const redis = this.#redis;
    if (!redis[IS_TRACED]()) return seam.ask(args);
    const call = { verb: verbOf(args[0]), args, buffers: false };
    const send = (): Promise<unknown> =>
      sendTraced(redis, redis[ENGINE], call, undefined, (_, handler) => {
        seam.ask(args).then((reply) => handler(null, reply), handler);
      });
    return this.#caller?.runInAsyncScope(send) ?? send();
  }

  /** Every socket is opened here, so that the program can have it as `stream`. */
  #toConnector(options: RedisOptions): (address: Address) => Promise<Duplex> {
    const redis = this.#redis;
    const own = options.Connector && new options.Connector(options as never);
    const clientOptions = toClientOptions(options);
    const emit = (event: string, error: Error): void => {
      if (redis.listenerCount(event) > 0) redis.emit(event, error);
    };
    return async (address) => {
      // One that is opened while the client is ready is a second, beside the one that counts.
      const isSecond = redis[ENGINE].lifecycle.isReady;
      const stream = await (own ? own.connect(emit) : openStream(clientOptions, address));
      if (!isSecond) redis.stream = stream as Socket;
      return stream;
    };
  }
}

/** The commands that tell the server which library this is. A proxy may hang up on them. */
export function clientInfo(
  options: RedisOptions,
  { library, followsOriginal }: Dialect,
): string[][] {
  const { disableClientInfo, clientInfoTag: tag } = options;
  if (disableClientInfo || !(tag || followsOriginal)) return [];
  const name = ['client', 'SETINFO', 'LIB-NAME', tag ? `${library.name}(${tag})` : library.name];
  return library.version ? [name, ['client', 'SETINFO', 'LIB-VER', library.version]] : [name];
}

function explainSentinels(cause: unknown, options: RedisOptions): Outage {
  const { sentinelRetryStrategy: own, retryStrategy } = options;
  const strategy = own === undefined ? retryStrategy : own;
  const toError = (delay: number | false): Error => {
    const next =
      delay === false ? ' and retry is disabled' : `. Retrying from scratch after ${delay}ms`;
    const last = messageOf((cause as Error).cause ?? cause);
    return offlineError(`All sentinels are unreachable${next}. Last error: ${last}`, cause);
  };
  const retry = (times: number): unknown => strategy?.(times);
  if (own === undefined) return { retry, toError: () => cause as Error };
  return { retry, toError, rejection: () => toError(false), isSearch: true };
}

function silenceError(cause: unknown, { socketTimeout = 30_000 }: RedisOptions): Error {
  const message = `Socket timeout. Expecting data, but didn't receive any in ${socketTimeout}ms.`;
  return Object.assign(new Error(message, { cause }), { code: 'TIMEOUT' });
}
