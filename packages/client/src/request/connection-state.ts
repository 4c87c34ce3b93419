import { keyword, type CommandArguments } from '@keyrail/commands';
import type { Settings } from '../options/settings';
import type { Effects, Setting, Step } from './effects';

/** How the client-side cache asks for invalidations. */
export const TRACK: CommandArguments = ['CLIENT', 'TRACKING', 'ON'];

/** Stands for logging in as the options say, which may differ from server to server. */
export const OWN_LOGIN: CommandArguments = ['AUTH'];

/** For each setting that can be undone, the command that makes it what a new connection has. */
export const DEFAULTS: Record<string, CommandArguments | undefined> = {
  user: OWN_LOGIN,
  database: ['SELECT', 0],
  protocol: ['HELLO', 2],
  readonly: ['READWRITE'],
};

/**
 * The state of a connection: its settings, and its open transaction. It never changes.
 *
 * A client has the one that its user has asked for, and each request carries the one in force when
 * it was called. A connection has the one that the server has confirmed, and is brought to a
 * request's before that is written.
 */
export class ConnectionState {
  /** Stands for the WATCH in force. Only the connection that was sent it has the same object. */
  readonly watch: object | undefined;
  /** What the server has queued since a bare MULTI. It too belongs to one connection. */
  readonly multi: Effects[] | undefined;
  /** Without the WATCH and the MULTI: what another connection can have as well. */
  readonly lasting: ConnectionState;
  /** Whose cached replies a request may share. `undefined` if it must not use the cache. */
  readonly cacheScope: string | undefined;
  // Private, so that printing a state shows no password.
  readonly #settings: ReadonlyMap<string, CommandArguments>;

  constructor(
    settings: ReadonlyMap<string, CommandArguments> = new Map(),
    transaction?: Pick<ConnectionState, 'watch' | 'multi' | 'lasting'>,
  ) {
    this.#settings = settings;
    this.watch = transaction?.watch;
    this.multi = transaction?.multi;
    this.lasting = transaction?.lasting ?? this;
    const isTracked = settings.get('tracking')?.map(keyword).join() === TRACK.join();
    this.cacheScope =
      isTracked && this.usesResp3 && !transaction
        ? `${settings.get('database')?.[1]} ${userOf(settings.get('user'))}`
        : undefined;
  }

  /** What the options ask for. Their credentials are no part of it, as they may differ by server. */
  static from({ protocol, database, name, readonly, tracking }: Settings): ConnectionState {
    const sets: Setting[] = [
      ['protocol', ['HELLO', protocol]],
      ['database', ['SELECT', database]],
    ];
    if (name) sets.push(['name', ['CLIENT', 'SETNAME', name]]);
    if (readonly) sets.push(['readonly', ['READONLY']]);
    if (tracking) sets.push(['tracking', TRACK]);
    return new ConnectionState().with(sets);
  }

  get settings(): ReadonlyMap<string, CommandArguments> {
    return this.#settings;
  }

  get database(): number {
    return Number(String(this.#settings.get('database')?.[1] ?? 0));
  }

  get usesResp3(): boolean {
    return this.#settings.has('protocol');
  }

  has([name, command]: Setting): boolean {
    return isSameCommand(this.#settings.get(name) ?? DEFAULTS[name], command);
  }

  /** The same with these settings. */
  with(sets: readonly Setting[]): ConnectionState {
    if (sets.every((setting) => this.has(setting))) return this;
    const settings = new Map(this.#settings);
    for (const [name, command] of sets) {
      if (isSameCommand(DEFAULTS[name], command)) settings.delete(name);
      else settings.set(name, name === 'tracking' ? addUp(settings.get(name), command) : command);
    }
    const lasting = new ConnectionState(settings);
    return this.lasting === this ? lasting : lasting.#within(this.watch, this.multi);
  }

  /** The settings that lead from `earlier` to this state. */
  changesSince(earlier: ConnectionState): Setting[] {
    const all = [...Object.entries(DEFAULTS), ...this.#settings] as Setting[];
    return [...new Map(all)].filter((setting) => !earlier.has(setting));
  }

  /** The state after a step of a transaction. `token` is a new array, which stands for that step. */
  after(step: Step | undefined, token: Effects[] = []): ConnectionState {
    if (step === 'watch') return this.#within(this.watch ?? token, undefined);
    if (step === 'multi') return this.#within(this.watch, token);
    if (step === 'reset') return new ConnectionState();
    return step === undefined ? this : this.lasting;
  }

  #within(watch: object | undefined, multi: Effects[] | undefined): ConnectionState {
    return new ConnectionState(this.#settings, { watch, multi, lasting: this.lasting });
  }
}

/** The user whom an AUTH names. */
export function userOf(auth: CommandArguments | undefined): string | undefined {
  return auth && (auth.length > 2 ? String(auth[1]) : 'default');
}

/** One CLIENT TRACKING that stands for two: a server keeps the earlier prefixes, and refuses overlaps. */
function addUp(earlier: CommandArguments = [], command: CommandArguments): CommandArguments {
  const added = prefixesOf(command).map(String);
  const isApart = (prefix: string): boolean =>
    added.length > 0 && !added.some((it) => it.startsWith(prefix) || prefix.startsWith(it));
  const kept = prefixesOf(earlier).filter((prefix) => isApart(String(prefix)));
  return kept.reduce<CommandArguments>((args, prefix) => [...args, 'PREFIX', prefix], command);
}

function prefixesOf(args: CommandArguments): CommandArguments {
  const prefixes = [];
  for (let at = 0; at < args.length; at++)
    if (keyword(args[at]) === 'PREFIX') prefixes.push(args[++at]);
  return prefixes;
}

function isSameCommand(a: CommandArguments | undefined, b: CommandArguments): boolean {
  if (a === b) return true;
  if (a?.length !== b.length || keyword(a[0]) !== keyword(b[0])) return false;
  return a.every((argument, index) => index === 0 || String(argument) === String(b[index]));
}
