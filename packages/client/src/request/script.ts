import type { CommandArguments, RedisArgument } from '@keyrail/commands';
import type { Adaptable } from './operation';
import type { Request } from './request';

/** Whether it is a script that is called by its hash, which a server may not know. */
export function lacksSource({ operation, args }: Request): boolean {
  return operation.script !== undefined && args[1] !== operation.script;
}

/** EVALSHA's arguments turned into EVAL's, which works on any server and loads the script there. */
export function withSource({ operation, args }: Adaptable): CommandArguments {
  const verb = String(args[0]).replace(/sha/i, '');
  return Object.assign([verb, operation.script!, ...args.slice(2)], { preserve: args.preserve });
}

/** The last key of an exactly-once write, which its operation's `keys` leave out. */
export function ledgerOf({ operation, args }: Request): RedisArgument | undefined {
  return operation.exactlyOnce ? args[2 + (args[2] as number)] : undefined;
}
