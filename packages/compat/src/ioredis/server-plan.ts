import { messageOf, type Address, type Client } from '@keyrail/client';
import { hasCode, ignore, isHopeless, openStream, Seam } from '@keyrail/client/view';
import type { Handler, HandshakeStep, LinkInfo, Policy } from '@keyrail/client/view';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { createClient, toClientOptions } from './clients';
import type { Commander } from './commander';
import type { Dialect } from './dialect';
import type { EnginePlan } from './engine';
import { closedError, codeOf, offlineError, translate } from './errors';
import { clientInfo, Login } from './handshake';
import type { Lifecycle, Outage } from './lifecycle';
import { ENGINE, IS_TRACED } from './methods';
import type { RedisOptions } from './options';
import { profileOf } from './profile';
import { sendTraced } from './tracer';
import { verbOf } from './verb';

type Owner = Commander & { options: RedisOptions; mode: string; stream: Socket };

/** The sentinels' own connections have other credentials, and take other commands. */
const isToServer = ({ role }: LinkInfo): boolean => role !== 'sentinel' && role !== 'question';

/** How a `Redis` connects: to its server, or to the one that its sentinels name. */
export class ServerPlan implements EnginePlan {
  readonly dialect: Dialect;
  readonly options: RedisOptions;
  readonly login: Login;
  readonly #redis: Owner;

  constructor(redis: Owner, dialect: Dialect) {
    this.#redis = redis;
    this.dialect = dialect;
    this.options = redis.options;
    this.login = new Login(() => redis.options, dialect);
  }

  open(lifecycle: Lifecycle, last: Client | undefined): Client {
    if (last) return last;
    const options = { ...this.dialect.adapt(this.#redis.options) };
    const connector = this.#toConnector(options, lifecycle);
    const client = createClient(options, { connector, reconnectStrategy: lifecycle.nextDelay });
    new Seam(client).adopt(this.#toPolicy(options, lifecycle));
    return client;
  }

  explain(cause: unknown, { wasReady }: Lifecycle): Outage {
    const { options } = this.#redis;
    if (/^(SENTINELS_UNAVAILABLE|UNKNOWN_MASTER)$/.test(codeOf(cause) ?? ''))
      return explainSentinels(cause, options);
    // Credentials that have worked may be in the middle of a renewal, which is worth waiting for.
    const isWrong = !wasReady && isHopeless(cause) && codeOf(cause) !== 'PROTOCOL';
    const isBusy = hasCode(cause, 'BUSY') && !profileOf(this.dialect).waitsWhileBusy;
    return {
      retry: (times) => options.retryStrategy?.(times),
      toError: () =>
        codeOf(cause) === 'TIMEOUT' ? silenceError(cause, options) : translate(cause),
      isRefusal: isWrong || isBusy || hasCode(cause, 'NOAUTH'),
    };
  }

  #toPolicy(first: RedisOptions, lifecycle: Lifecycle): Policy {
    let moved: Address | undefined;
    return {
      ...this.login.policy,
      locate: (settings, link) => {
        if (!isToServer(link)) return settings;
        // A second connection goes where the first has gone, whatever the options say by now.
        if (!lifecycle.isReady && !first.sentinels) moved = findMove(first, this.#redis.options);
        const { credentials } = this.login;
        return { ...settings, address: moved ?? settings.address, credentials };
      },
      steps: (link) => {
        if (!isToServer(link)) return [];
        const steps = clientInfo(this.options, this.dialect).map((args) => ({ args }));
        if (lifecycle.isReady) return steps;
        return [...steps, ...this.#readyCheck(first)].map((step) => this.#trace(step));
      },
    };
  }

  /** The client by itself takes a server that wants a password, or is busy, for one that is ready. */
  #readyCheck({ Connector, sentinels, role = 'master' }: RedisOptions): HandshakeStep[] {
    if (this.options.enableReadyCheck === false) return [];
    const check = (reply: unknown): void => {
      if (hasCode(reply, 'NOAUTH', 'BUSY') && this.#redis[ENGINE].remedies === 0) throw reply;
      // A sentinel may be out of date, and its replica the primary by now.
      const actual = (Connector && sentinels && /^role:(\w+)/m.exec(String(reply))?.[1]) || role;
      if (actual !== role) throw new Error(`The server is a ${actual}, not a ${role}`);
    };
    return [{ args: [profileOf(this.dialect).readyCheck], check }];
  }

  /** Shows the step to a tracer. `sendCommand` would refuse it for a subscriber or a monitor. */
  #trace(step: HandshakeStep): HandshakeStep {
    const redis = this.#redis;
    if (redis.mode !== 'normal' || !redis[IS_TRACED]()) return step;
    const { args } = step;
    const call = { verb: verbOf(args[0] as string), args, buffers: false };
    let tell: Handler = ignore;
    sendTraced(redis, call, undefined, (_, it) => (tell = it)).catch(ignore);
    return {
      args,
      check(reply, known) {
        tell(reply instanceof Error ? translate(reply, args) : null, reply);
        step.check?.(reply, known);
      },
    };
  }

  /** Every socket is opened here, so that the program can have it as `stream`. */
  #toConnector(options: RedisOptions, lifecycle: Lifecycle): (to: Address) => Promise<Duplex> {
    const redis = this.#redis;
    const own = options.Connector && new options.Connector(options as never);
    const clientOptions = toClientOptions(options);
    const emit = (event: string, error: Error): void => {
      if (redis.listenerCount(event) > 0) redis.emit(event, error);
    };
    return async (address) => {
      // One that is opened while the client is ready is a second, beside the one that counts.
      const isSecond = lifecycle.isReady;
      const stream = await (own ? own.connect(emit) : openStream(clientOptions, address));
      if (!isSecond) redis.stream = stream as Socket;
      return stream;
    };
  }
}

/** The plan of a cluster's node, which shares the cluster's connection and leaves retrying to that. */
export function toNodePlan(
  borrow: () => Client | undefined,
  dialect: Dialect,
  options: RedisOptions,
): EnginePlan {
  return {
    dialect,
    options,
    explain: (cause) => ({ retry: () => null, toError: () => translate(cause) }),
    open() {
      const client = borrow();
      if (client) return client;
      throw closedError();
    },
  };
}

/** The address that a program has written into its options since the client was made, if it has. */
function findMove(first: RedisOptions, { host, port, path }: RedisOptions): Address | undefined {
  if (host === first.host && port === first.port && path === first.path) return undefined;
  return { host: host || 'localhost', port: Number(port ?? 6379), ...(path && { path }) };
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
