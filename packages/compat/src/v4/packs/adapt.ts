import type { CommandArguments } from '@keyrail/commands';
import { reshape, type Module, type ReplyOf, type Reshaped } from '../replies/reshape';

/** A module with the facts and the reply of another, and arguments of its own. */
export type Adapted<Original, Args extends unknown[]> = Omit<Original, 'transformArguments'> & {
  transformArguments(...args: Args): CommandArguments;
};

export function adapt<Original extends Module, Args extends unknown[]>(
  original: Original,
  usage: string | readonly string[],
  transformArguments: (...args: Args) => CommandArguments,
): Adapted<Original, Args> {
  return { ...original, usage, transformArguments };
}

/** What the two spellings of a method, such as `mGetWithLabels` and `MGET_WITHLABELS`, share. */
type Letters<Name> = Name extends `${infer Head}_${infer Tail}`
  ? `${Uppercase<Head>}${Letters<Tail>}`
  : Uppercase<Name & string>;

type BySpelling<Replacements> = {
  [Name in keyof Replacements as Letters<Name>]: Replacements[Name];
};

export type Replaced<Pack, Replacements> = {
  [Name in keyof Pack]: Letters<Name> extends keyof BySpelling<Replacements>
    ? BySpelling<Replacements>[Letters<Name>]
    : Pack[Name];
};

/** The pack, with each replacement under both names of the module that it replaces. */
export function replace<
  Pack extends object,
  Replacements extends { [Name in keyof Pack]?: Module },
>(pack: Pack, replacements: Replacements): Replaced<Pack, Replacements> {
  const byModule = new Map<unknown, unknown>(
    Object.entries(replacements).map(([name, module]) => [pack[name as keyof Pack], module]),
  );
  return Object.fromEntries(
    Object.entries(pack).map(([name, module]) => [name, byModule.get(module) ?? module]),
  ) as Replaced<Pack, Replacements>;
}

type NamesFor<Original extends Module> = Record<string, keyof ReplyOf<Original>>;

export type Renamed<Original extends Module, Names extends NamesFor<Original>> = Reshaped<
  Original,
  { -readonly [Name in keyof Names]: ReplyOf<Original>[Names[Name]] }
>;

/** A module whose reply has some of the original's fields, given as `{ newName: 'old name' }`. */
export function rename<Original extends Module, Names extends NamesFor<Original>>(
  original: Original,
  names: Names,
): Renamed<Original, Names> {
  return reshape(original, (fields) => {
    const entries = Object.entries(names).map(([name, from]) => [name, fields[from]]);
    return Object.fromEntries(entries);
  });
}
