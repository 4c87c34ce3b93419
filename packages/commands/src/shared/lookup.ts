import type { Command, RedisArgument } from './command';
import { keyword } from './keys';

/**
 * Finds the module whose facts describe raw arguments. The command's own name is tried first, so a
 * key that happens to be called `RO` cannot make `SORT RO` pass for SORT_RO.
 */
export function findCommand(
  lookUp: (name: string) => Command | undefined,
  args: readonly RedisArgument[],
): Command | undefined {
  const name = keyword(args[0]).replaceAll('-', '_');
  const command = lookUp(name);
  if (command || typeof args[1] !== 'string' || args[1].length > 32) return command;
  return lookUp(`${name}_${keyword(args[1]).replaceAll('-', '_')}`);
}

/** Where a table of commands keeps its packs. It is a symbol, so that it is taken for no method. */
export const PACKS = /* @__PURE__ */ Symbol('packs');

/** The commands of server modules, by namespace: `json`, `ft`, …. Reading one may load its code. */
export type Packs = Readonly<Record<string, Readonly<Record<string, Command>>>>;

/** Like `findCommand`, for a name such as `JSON.GET`. It loads no pack but that one. */
export function findInPacks(packs: Packs, args: readonly RedisArgument[]): Command | undefined {
  const [prefix, name] = keyword(args[0]).split('.');
  if (name === undefined) return undefined;
  const namespace = Object.keys(packs).find((candidate) => keyword(candidate) === prefix);
  if (namespace === undefined) return undefined;
  const pack = packs[namespace];
  // Its cursor has to be opened where FT.CURSOR READ will go.
  if (name === 'AGGREGATE' && args.map(keyword).includes('WITHCURSOR')) {
    return pack.AGGREGATE_WITHCURSOR;
  }
  return findCommand((method) => pack[method], [name, args[1]]);
}
