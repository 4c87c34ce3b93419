import { ALL_FEATURES, CommandSet, makeClient, type Address } from '@keyrail/client';
import { Seam, hasCode, ignore, parseUrl, setImmediate, showAddress } from '@keyrail/client/view';
import { ErrorReply, ReconnectStrategyError, SocketClosedUnexpectedlyError } from '@keyrail/client';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import { Caller } from '../shared/callback';
import { readCall, type Call } from './call';
import { ClientRunner } from './client-runner';
import { excusePassword, toLegacyError } from './errors';
import { checked, readOptions, toClientOptions, withScheme, type LegacyOptions } from './options';
import { FIRST_DELAY, Retries } from './retries';
import type { Callback, CallbackMethods } from './types';
import { toServerInfo } from './server-info';
import { allowAssigning, RUNNER, SUBSCRIBER, View } from './view';

const commands = /* @__PURE__ */ new CommandSet(ALL_COMMANDS, ALL_FEATURES);

/** What `createClient` of `keyrail/legacy` returns. */
export interface LegacyClient extends RedisClient, CallbackMethods<boolean> {}

/** A view with a client of its own, which connects at once and has node_redis's life cycle. */
export class RedisClient extends View {
  /** The database that it is in, if it was told one. */
  selected_db: number | string | undefined;
  readonly #options: LegacyOptions;
  readonly #runner: ClientRunner;
  readonly #retries: Retries;
  #connected = false;
  #ready = false;
  /** The INFO that decides whether it is ready. */
  #readyCheck: Promise<unknown> | undefined;
  /** An `auth` that waits for the connection, since there is no offline queue to put it in. */
  #heldAuth: Promise<unknown> | undefined;

  static {
    allowAssigning(this, 'retry_delay attempts times_connected closing connection_options');
  }

  constructor(options?: LegacyOptions);
  /** @internal */
  constructor(options: LegacyOptions | undefined, Runner: typeof ClientRunner);
  constructor(given?: LegacyOptions, Runner = ClientRunner) {
    const options = checked(readOptions([given]));
    const retries = new Retries(options);
    const client = makeClient(commands, toClientOptions(options, retries.decide));
    super((events) => new Runner(client, events, options, retries));
    this.#options = options;
    this.#runner = this[RUNNER] as ClientRunner;
    this.#retries = retries;
    this.selected_db = client.options.database;

    new Seam(client).adopt({ tolerates: (_, refusal) => excusePassword(refusal) });
    client.on('connect', () => this.#onConnect());
    client.on('ready', () => this.#checkReady());
    client.on('error', (error: Error) => this.#onError(error));
    client.on('reconnecting', () => {
      this.#onDisconnect();
      this.emit('reconnecting', retries.latest);
    });
    // Later, so that the callback of `quit` comes first.
    client.on('end', () => setImmediate(() => this.#onDisconnect()));
    // A failure is emitted as well.
    client.connect().catch(ignore);
  }

  get options(): LegacyOptions {
    return this.#options;
  }

  /** `host:port`, or the path of the unix socket. */
  get address(): string {
    return showAddress(new Seam(this.#runner.client).address);
  }

  /** The ms until the next attempt to connect, or those that a first one would wait. */
  get retry_delay(): number {
    return (this.#runner.client.isReady ? undefined : this.#retries.latest?.delay) ?? FIRST_DELAY;
  }

  /** Which attempt to connect comes next, counted from the last success. */
  get attempts(): number {
    return (this.#runner.client.isReady ? undefined : this.#retries.latest?.attempt) ?? 1;
  }

  get times_connected(): number {
    return this.#retries.timesConnected;
  }

  /** Whether it has been told to quit or to end, or has given up. */
  get closing(): boolean {
    return !this.#runner.client.isOpen;
  }

  /** Where the server is. */
  get connection_options(): Partial<Address> {
    const { host, port, path } = new Seam(this.#runner.client).address;
    return path === undefined ? { host, port } : { path };
  }

  override get connected(): boolean {
    return this.#connected && this.#runner.client.status !== 'closed';
  }

  override get ready(): boolean {
    return this.#ready && this.connected;
  }

  /** Closes the client now. With `flush`, pending commands fail; without it, they never call back. */
  override end(flush?: boolean): void {
    this.#connected = false;
    this.#runner.end(Boolean(flush));
  }

  /** A new client with these options on top of this one's. A callback gets it once it is ready. */
  duplicate(overrides?: LegacyOptions): LegacyClient;
  duplicate(callback: Callback<LegacyClient>): void;
  duplicate(overrides: LegacyOptions | undefined, callback: Callback<LegacyClient>): void;
  duplicate(...params: unknown[]): LegacyClient | undefined {
    const callback = params.find((it) => typeof it === 'function') as Call['callback'];
    const overrides = readOptions(params.filter((it) => it !== callback));
    // The URL would win over the overrides, so what it said is spelled out.
    const { socket, username, password } = this.#runner.client.options;
    const moved = (overrides.url ?? overrides.host ?? overrides.port) !== undefined;
    const said = typeof overrides.url === 'string' ? parseUrl(withScheme(overrides.url)) : {};
    const copy = new (this.constructor as typeof RedisClient)({
      ...this.#options,
      url: undefined,
      host: said.host ?? socket!.host,
      port: said.port ?? socket!.port,
      path: moved ? undefined : socket!.path,
      tls: socket!.tls,
      user: said.username ?? username,
      password: said.password ?? overrides.auth_pass ?? password,
      db: said.database ?? this.selected_db,
      ...overrides,
    });
    if (!callback) return copy as LegacyClient;
    const caller = new Caller();
    const onError = (error: Error): void => {
      copy.end(true);
      caller.callBack(callback, error);
    };
    copy
      .once('error', onError)
      .once('ready', () => caller.callBack(callback, null, copy.off('error', onError)));
  }

  /** @internal */
  protected override start(call: Call): Promise<unknown> | undefined {
    this.#runner.log(call);
    if (call.name === 'quit' && this.#retries.timesConnected === 0 && this.#runner.client.isOpen)
      this.#endsUnconnected();
    if (call.name === 'auth') return this.#authenticate(call);
    // These open a connection of their own, which needs the password.
    if (this.#heldAuth && /subscribe$|^monitor$|^quit$/.test(call.name))
      return this.#heldAuth.then(() => super.start(call));
    if (call.name !== 'select') return super.start(call);
    const replying = this.#runner.send(call);
    replying.then(() => (this.selected_db = call.args[1] as number), ignore);
    return replying;
  }

  #authenticate(call: Call): Promise<unknown> {
    const { client } = this.#runner;
    const send = (): Promise<unknown> => {
      const replying = this.#runner.send(call);
      if (!this.#ready && !this.#options.no_ready_check) this.#askInfo(false);
      return replying;
    };
    if (this.#options.enable_offline_queue !== false || client.isReady || !client.isOpen)
      return send();
    const replying = new Promise((resolve) => {
      const release = (): void => {
        client.off('ready', release).off('end', release);
        resolve(send());
      };
      client.prependListener('ready', release).on('end', release);
    });
    this.#heldAuth = replying.catch(ignore).then(() => (this.#heldAuth = undefined));
    return replying;
  }

  /** A program that quits waits for `end`, even if there will never have been a connection. */
  #endsUnconnected(): void {
    this.#runner.client.once('end', () => {
      if (this.#retries.timesConnected === 0) setImmediate(() => this.emit('end'));
    });
  }

  #onConnect(): void {
    this.#connected = true;
    this.#retries.timesConnected++;
    this.emit('connect');
    if (this.#options.enable_offline_queue !== false) this.#checkReady();
  }

  #onDisconnect(): void {
    const wasConnected = this.#connected;
    this.#connected = this.#ready = false;
    if (wasConnected && this.#options.disable_resubscribing) this[SUBSCRIBER].forget();
    if (wasConnected) this.emit('end');
  }

  /** Without a listener it throws, which the client turns into a warning. */
  #onError(error: Error): void {
    const isRetried = this.#options.retry_strategy && error === this.#retries.latest?.error;
    if (isRetried || error instanceof SocketClosedUnexpectedlyError) return;
    this.emit(
      'error',
      error instanceof ReconnectStrategyError ? error.originalError : toLegacyError(error),
    );
  }

  #checkReady(): void {
    if (this.#ready || this.#readyCheck) return;
    if (!this.#options.no_ready_check) this.#askInfo(true);
    else if (/ready|closing/.test(this.#runner.client.status)) this.#becomeReady();
  }

  /** With `asap` it overtakes the offline queue, so that its callbacks find `server_info`. */
  #askInfo(asap: boolean): void {
    const runner = this.#runner;
    const info = runner.observe(readCall(['info', ignore]));
    const check = runner.client.sendCommand([runner.wireName(info) ?? 'info'], { asap });
    this.#readyCheck = check;
    const finish = (outcome: unknown): void => {
      if (outcome instanceof Error) info.callback!(outcome);
      else info.callback!(null, outcome);
      if (this.#readyCheck !== check) return;
      this.#readyCheck = undefined;
      if (!(outcome instanceof Error)) this.server_info = toServerInfo(String(outcome));
      else if (hasCode(outcome, 'NOAUTH')) return this.#failCheck(toLegacyError(outcome, info));
      // A server may well refuse INFO. If it did not answer, the next connection asks again.
      // After an early `quit` it is not asked, and the commands before that run all the same.
      else if (!(outcome instanceof ErrorReply) && runner.client.status !== 'closing') return;
      this.#becomeReady();
    };
    check.then(finish, finish);
  }

  #failCheck(error: Error): void {
    this.#runner.report(Object.assign(error, { message: `Ready check failed: ${error.message}` }));
  }

  #becomeReady(): void {
    this.#ready = true;
    this.#runner.emit('ready');
  }
}
