// The one place that knows, by a command's name, what the command does to its connection.
import { keyword, type CommandArguments, type RedisArgument } from '@keyrail/commands';
import { invalidArgument } from '../errors';

/** Something that lasts on a connection, with the command that brings it about. */
export type Setting = readonly [name: string, command: CommandArguments];

/** A command's part in a transaction. `'transaction'` is a whole one, from `multi().exec()`. */
export type Step = 'watch' | 'unwatch' | 'multi' | 'exec' | 'discard' | 'reset' | 'transaction';

export interface Effects {
  /** The command's name in upper case, for errors. */
  readonly verb: string;
  /** What a new connection has to be told again, once the server has accepted the command. */
  readonly sets: readonly Setting[];
  readonly step?: Step;
  /** It waits for the replies before it, and nothing follows it until its own. */
  readonly isBarrier?: boolean;
  /** It cannot be a part of a transaction: the server would act on it at once, or lose its reply. */
  readonly standsAlone?: boolean;
  /** It means something only to later commands on the same connection, so a pool refuses it. */
  readonly needsOneConnection?: boolean;
  /** How much of the client's state its connection must have first. Left out, all of it. */
  readonly needs?: 'nothing' | 'user';
  readonly endsConnection?: boolean;
  readonly asksClientId?: boolean;
  /** It waits for what happens from the moment it arrives, so a second try would miss something. */
  readonly startsNow?: boolean;
}

export const NO_EFFECTS: Effects = { verb: '', sets: [] };

/** Commands whose effects depend on their subcommand. */
const CONTAINERS = ['CLIENT', 'SCRIPT', 'FUNCTION'];

/** Throws for a command after which replies would no longer match commands one to one. */
export function effectsOf(args: CommandArguments): Effects {
  const name = wordOf(args[0]);
  const verb = CONTAINERS.includes(name) ? `${name} ${wordOf(args[1])}` : name;
  switch (verb) {
    case 'SELECT':
      return change(verb, [['database', args]]);
    case 'READONLY':
    case 'READWRITE':
      return change(verb, [['readonly', args]]);
    case 'CLIENT SETNAME':
      return change(verb, [['name', args]]);
    case 'CLIENT TRACKING':
      return change(verb, [['tracking', args]]);
    case 'CLIENT SETINFO':
      return change(verb, [[wordOf(args[2]), args]]);
    case 'CLIENT NO-EVICT':
    case 'CLIENT NO-TOUCH':
    case 'CLIENT CAPA':
    case 'CLIENT IMPORT-SOURCE':
      return change(verb, [[verb, args]]);
    case 'AUTH':
      return greeting(verb, [['user', args]]);
    case 'HELLO':
      return greeting(verb, readHello(args));
    case 'RESET': {
      // Sent to a new connection in place of AUTH, it leaves that without a user too.
      const sets: Setting[] = [
        ['user', args],
        ['database', ['SELECT', 0]],
      ];
      return { ...greeting(verb, sets), step: 'reset' };
    }
    case 'QUIT':
      return { ...greeting(verb, []), needs: 'nothing', endsConnection: true };
    case 'WATCH':
    case 'UNWATCH':
    case 'MULTI':
    case 'EXEC':
    case 'DISCARD': {
      const step = verb.toLowerCase() as Step;
      const standsAlone = step !== 'unwatch';
      return { verb, sets: [], step, isBarrier: true, standsAlone, needsOneConnection: true };
    }
    // These get through to a server that is busy with a script, and refuses SELECT.
    case 'SCRIPT KILL':
    case 'FUNCTION KILL':
    case 'FUNCTION STATS':
    case 'SHUTDOWN':
      return { verb, sets: [], needs: 'user' };
    case 'XREAD': {
      const words = args.map(wordOf);
      const startsNow = words.includes('BLOCK') && (words.includes('$') || words.includes('+'));
      return startsNow ? { verb, sets: [], startsNow } : NO_EFFECTS;
    }
    case 'CLIENT ID':
      return { verb, sets: [], asksClientId: true };
  }
  if (!takesOver(verb, args)) return NO_EFFECTS;
  const hint = /SUBSCRIBE|MONITOR/.test(verb) ? '. Use subscribe() and its kin, or monitor()' : '';
  throw invalidArgument(`${verb} would take the connection over${hint}`);
}

/**
 * What a call was meant to do whose arguments cannot be sent, if the calls after it may rely on that.
 * `name` is the method's or the command's.
 */
export function intendedEffects(name: unknown): Effects | undefined {
  const verb = typeof name === 'string' || Buffer.isBuffer(name) ? wordOf(name) : '';
  // Whoever was meant, no connection has signed in with this command.
  if (verb === 'AUTH' || verb === 'HELLO') return greeting(verb, [['user', ['UNKNOWN']]]);
  return /^(SELECT|RESET|WATCH)$/.test(verb) ? effectsOf([verb]) : undefined;
}

/** Whether every command of this name has no effects, whatever its arguments are. */
export function neverHasEffects(name: RedisArgument): boolean {
  return typeof name === 'string' && ![...CONTAINERS, 'REPLCONF', 'XREAD'].includes(wordOf(name));
}

/** Whether the command runs code of the user's, which can answer with any error after it wrote. */
export function runsScript(args: CommandArguments): boolean {
  return /^(EVAL|FCALL)/.test(wordOf(args[0]));
}

/** An argument as a server compares it with a keyword: in any case, and only up to a NUL. */
function wordOf(argument: RedisArgument | undefined): string {
  const word = keyword(argument);
  return word.includes('\0') ? word.slice(0, word.indexOf('\0')) : word;
}

/** Whether it asks how far its connection's earlier writes have got, as WAIT does. */
export function confirmsWrites(args: CommandArguments): boolean {
  return /^WAIT(AOF)?$/.test(wordOf(args[0]));
}

/** Whether it does the same in every database and for every user. */
export function ignoresState(args: CommandArguments): boolean {
  return /^(PING|ECHO|TIME)$/.test(wordOf(args[0]));
}

function change(verb: string, sets: Setting[]): Effects {
  return { verb, sets, isBarrier: true, needs: 'user' };
}

function greeting(verb: string, sets: Setting[]): Effects {
  const needs = sets.some(([name]) => name === 'user') ? 'nothing' : 'user';
  return { ...change(verb, sets), standsAlone: true, needs };
}

/** `HELLO [protocol [AUTH username password] [SETNAME name]]` */
function readHello(args: CommandArguments): Setting[] {
  const sets: Setting[] = args.length > 1 ? [['protocol', args.slice(0, 2)]] : [];
  for (let index = 2; index < args.length; index += 2) {
    if (wordOf(args[index]) === 'AUTH') sets.push(['user', args.slice(index, ++index + 2)]);
    else sets.push(['name', ['CLIENT', 'SETNAME', args[index + 1]]]);
  }
  return sets;
}

/** Whether the server would answer it, or a later command, with no reply or with several. */
function takesOver(verb: string, args: CommandArguments): boolean {
  if (verb === 'SCRIPT DEBUG') return /^(YES|SYNC)$/.test(wordOf(args[2]));
  if (verb === 'REPLCONF') return args.some((argument) => /^(GET)?ACK$/.test(wordOf(argument)));
  return /^([PS]?(UN)?SUBSCRIBE|MONITOR|P?SYNC|CLIENT REPLY)$/.test(verb);
}
