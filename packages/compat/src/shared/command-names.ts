import type * as modules from '@keyrail/commands/modules';

// A module is named after its server command, and then after a subcommand or a form of the reply:
// CLIENT_LIST, ZRANGE_WITHSCORES. Only `_RO` is a part of the command's own name.
type CommandOf<Module extends string> = Module extends `${infer Name}_RO${'' | `_${string}`}`
  ? `${Name}_RO`
  : Module extends `${infer Name}_${string}`
    ? Name
    : Module;

/** The name of a server command that has a module, in lower case: `'get'`, `'client'`, `'sort_ro'`. */
export type CommandName = Lowercase<CommandOf<keyof typeof modules>>;

/** node-redis 4's spellings of GEORADIUS_STORE and its kin, which the server does not know. */
const ALIAS = /^GEORADIUS[A-Z]*STORE$/;

/** Every `CommandName`, from `ALL_COMMANDS` or `ALL_FACTS`. Reading only the keys loads no module. */
export function commandNames(table: object): CommandName[] {
  const names = Object.keys(table)
    .filter((name) => name === name.toUpperCase() && !ALIAS.test(name))
    .map((name) => /^[^_-]+(_RO(?=_|$))?/.exec(name)![0]);
  return [...new Set(names)].sort().map((name) => name.toLowerCase() as CommandName);
}
