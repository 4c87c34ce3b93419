import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findAnyServer, findExecutable } from './binaries';
import type { Flavor } from './binaries';
import { certificates } from './certificates';
import type { Certificates } from './certificates';
import { cleanUp, cleanUpAtEnd } from './clean-up';
import { Daemon, LOOPBACK, onFreePort } from './daemon';
import type { TestHost } from './host';
import type { Argument, Reply } from './resp';
import { Witness } from './witness';

export interface ServerOptions {
  /** Redis 8.0 by default or, where that cannot be had, whichever server is installed. */
  flavor?: Flavor;
  /** Run on this host, and not on the loopback. */
  on?: TestHost;
  /** The default user's password. */
  password?: string;
  /** ACL rules by user name: `{ alice: 'on >secret ~* +@all' }`. */
  users?: Record<string, string>;
  /** Speak only TLS on the port. */
  tls?: boolean;
  /** Listen on a unix socket as well. */
  unixSocket?: boolean;
  /** More for the command line: `['--maxclients', 1]`. */
  args?: readonly (string | number)[];
  /** More lines for the configuration file. */
  config?: readonly string[];
}

export interface RestartOptions {
  /** More for the command line, for this run only. */
  args?: readonly (string | number)[];
  /** Resolve as soon as it listens, while it may still be loading its data. */
  loading?: boolean;
  /** Without the data that it has saved. It keeps its configuration, and its place in a cluster. */
  empty?: boolean;
  /** With a new configuration file, which has these lines in place of the option `config`. */
  config?: readonly string[];
}

const CONFIG_FILE = 'server.conf';
const DATA_FILES = ['dump.rdb', 'appendonly.aof', 'appendonlydir'];
const LISTENING = /Server initialized/;
const READY = /Ready to accept connections|Sentinel ID is/;

/** A real server on a loopback port or a test host, in a temporary folder. */
export class TestServer {
  readonly host: string;
  port = 0;
  /** As the server reports it: `'8.0.2'`. */
  version = '';
  readonly flavor: Flavor;
  readonly password?: string;
  /** The unix socket. */
  readonly path?: string;
  readonly #daemon: Daemon;
  readonly #options: ServerOptions;
  #witness!: Witness;
  #frozen = false;

  private constructor(
    daemon: Daemon,
    options: ServerOptions,
    readonly tls?: Certificates,
  ) {
    this.#daemon = daemon;
    this.#options = options;
    this.host = options.on?.address ?? LOOPBACK;
    this.flavor = options.flavor ?? 'redis-8.0';
    this.password = options.password;
    if (options.unixSocket || options.on) this.path = join(daemon.folder, 'server.sock');
  }

  /** Starts a server that only `stop()` or the end of the process will stop. */
  static async start(options: ServerOptions): Promise<TestServer> {
    const executable = await (options.flavor ? findExecutable(options.flavor) : findAnyServer());
    const tls = options.tls ? await certificates() : undefined;
    const server = new TestServer(
      new Daemon(options.on?.wrap(executable) ?? executable),
      options,
      tls,
    );
    try {
      await onFreePort((port) => server.#startOn(port));
      return server;
    } catch (error) {
      await server.stop();
      throw error;
    }
  }

  /** `host:port` */
  get address(): string {
    return `${this.host}:${this.port}`;
  }

  /** With the scheme for TLS and the default user's password, where there are such. */
  get url(): string {
    const credentials = this.password === undefined ? '' : `:${encodeURIComponent(this.password)}@`;
    return `${this.tls ? 'rediss' : 'redis'}://${credentials}${this.address}`;
  }

  get folder(): string {
    return this.#daemon.folder;
  }

  get pid(): number | undefined {
    return this.#daemon.pid;
  }

  get running(): boolean {
    return this.#daemon.running;
  }

  /** Running, and not frozen. */
  get responsive(): boolean {
    return this.running && !this.#frozen;
  }

  get log(): string {
    return this.#daemon.log;
  }

  /** Sends a command as the default user, on a connection that owes nothing to Keyrail. */
  call<T = Reply>(...args: Argument[]): Promise<T> {
    return this.#witness.call<T>(...args);
  }

  callBuffer(...args: Argument[]): Promise<Reply<Buffer>> {
    return this.#witness.callBuffer(...args);
  }

  /** The fields of INFO. */
  async info(...sections: string[]): Promise<Record<string, string>> {
    return parseInfo(await this.call<string>('INFO', ...sections));
  }

  /** The fields of CLIENT LIST for every connection but that of `call`. */
  async clients(): Promise<Record<string, string>[]> {
    const [id, list] = await Promise.all([
      this.call<number>('CLIENT', 'ID'),
      this.call<string>('CLIENT', 'LIST'),
    ]);
    const clients = list
      .trim()
      .split('\n')
      .map((line) => fields(line, /([^ =]+)=(\S*)/g));
    return clients.filter((client) => client.id !== String(id));
  }

  /** Stops the process where it is: its sockets stay open and silent. */
  freeze(): void {
    this.#daemon.signal('SIGSTOP');
    this.#frozen = true;
  }

  thaw(): void {
    this.#daemon.signal('SIGCONT');
    this.#frozen = false;
  }

  /** Ends the process as a crash would. It can be restarted. */
  async kill(): Promise<void> {
    await this.#daemon.kill();
    this.#frozen = false;
    this.#witness?.close();
  }

  /** Kills it if need be and runs it again, on the same port and with what it has saved. */
  async restart({ args = [], loading, empty, config }: RestartOptions = {}): Promise<void> {
    await this.kill();
    if (config) this.#writeConfig(config);
    for (const name of empty ? DATA_FILES : [])
      rmSync(join(this.folder, name), { recursive: true, force: true });
    await this.#run(args, loading ? LISTENING : READY);
  }

  /** Ends it for good and removes its folder. */
  async stop(): Promise<void> {
    await this.kill();
    await this.#daemon.stop();
  }

  async #startOn(port: number): Promise<void> {
    this.port = port;
    // A unix socket reaches a host whatever is done to its network.
    this.#witness = new Witness(this, this.#options.on && this.path);
    for (const [name, pem] of Object.entries(this.tls ?? {})) {
      writeFileSync(join(this.folder, `${name}.pem`), pem);
    }
    this.#writeConfig(this.#options.config ?? []);
    await this.#run([], READY);
    this.version = /version=([\d.]+)/.exec(this.log)?.[1] ?? '';
  }

  #run(extra: readonly (string | number)[], ready: RegExp): Promise<void> {
    const args = [join(this.folder, CONFIG_FILE), ...(this.#options.args ?? []), ...extra];
    return this.#daemon.start(args.map(String), ready);
  }

  #writeConfig(extra: readonly string[]): void {
    const { users = {} } = this.#options;
    const lines = [
      `bind ${this.host}`,
      `port ${this.tls ? 0 : this.port}`,
      'save ""',
      'repl-diskless-sync-delay 0',
    ];
    // Before 7.0 DEBUG is always allowed, and the setting is unknown.
    if (this.flavor !== 'redis-6.2') lines.push('enable-debug-command yes');
    if (this.tls) {
      lines.push(
        `tls-port ${this.port}`,
        'tls-ca-cert-file ca.pem',
        'tls-cert-file cert.pem',
        'tls-key-file key.pem',
        'tls-auth-clients optional',
        'tls-replication yes',
        'tls-cluster yes',
      );
    }
    if (this.#options.on) lines.push('protected-mode no');
    if (this.path) lines.push(`unixsocket ${quote(this.path)}`);
    if (this.password !== undefined) {
      lines.push(`requirepass ${quote(this.password)}`, `masterauth ${quote(this.password)}`);
    }
    for (const [name, rules] of Object.entries(users)) lines.push(`user ${name} ${rules}`);
    writeFileSync(join(this.folder, CONFIG_FILE), [...lines, ...extra, ''].join('\n'));
  }
}

/** One value for a configuration file, whatever characters it holds. */
export function quote(value: string): string {
  return `"${Buffer.from(value).toString('hex').replace(/../g, '\\x$&')}"`;
}

/** The fields of INFO or CLUSTER INFO. */
export function parseInfo(text: string): Record<string, string> {
  return fields(text, /^([^#:\r\n]+):(.*)/gm);
}

function fields(text: string, pattern: RegExp): Record<string, string> {
  return Object.fromEntries(Array.from(text.matchAll(pattern), ([, name, value]) => [name, value]));
}

/** Starts a real server. Started inside a test, it is stopped after that test. */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const server = await TestServer.start(options);
  cleanUp(() => server.stop());
  return server;
}

/** Starts servers side by side and adds them to `servers`: all that did start, even if one fails. */
export async function startInto(servers: TestServer[], options: ServerOptions[]): Promise<void> {
  const results = await Promise.allSettled(options.map(TestServer.start));
  for (const result of results) if (result.status === 'fulfilled') servers.push(result.value);
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

const shared = new Map<Flavor, Promise<TestServer>>();

/** The one server of a flavor that all tests of a run share. Leave it fit for the next test. */
export function sharedServer(flavor: Flavor = 'redis-8.0'): Promise<TestServer> {
  let starting = shared.get(flavor);
  if (!starting) {
    // An idle server notices a blocking command's timeout only this many times a second.
    starting = TestServer.start({ flavor, config: ['hz 100'] });
    shared.set(flavor, starting);
    cleanUpAtEnd(async () => {
      const server = await shared.get(flavor)?.catch(() => undefined);
      shared.delete(flavor);
      await server?.stop();
    });
  }
  return starting;
}

export interface AccessOptions {
  password?: string;
  socket?: { tls: true; ca: string };
}

/** The client options, besides an address, that let a client into a server. */
export function accessOptions({ password, tls }: TestServer): AccessOptions {
  return {
    ...(password !== undefined && { password }),
    ...(tls && { socket: { tls: true, ca: tls.ca } }),
  };
}
