import { warnUnknown, type Suggest } from './ignored';

/**
 * What to write in place of names that no likeness would reveal: an option's name or, if it has a
 * blank, a whole sentence. Names match whatever their case, underscores and hyphens.
 */
export type Spellings = Readonly<Record<string, string>>;

const fold = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');

/** How many letters have to be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, changed, swapped);
    }
  }
  return rows[a.length][b.length];
}

/** The known name that this one misspells, shortens (`max`) or lengthens (`timeoutMs`). */
export function closest(name: string, known: readonly string[]): string | undefined {
  const word = fold(name);
  const ranked = known
    .map((candidate) => ({ candidate, edits: distance(word, fold(candidate)) }))
    .sort((a, b) => a.edits - b.edits);
  if (ranked[0]?.edits <= Math.min(2, Math.floor(word.length / 4))) return ranked[0].candidate;
  return ranked.find(({ candidate }) => {
    const [short, long] = [word, fold(candidate)].sort((a, b) => a.length - b.length);
    const isTelling = short.length >= 3 && short.length * 2.5 >= long.length;
    return isTelling && (long.startsWith(short) || long.endsWith(short));
  })?.candidate;
}

export function suggestFrom(spellings: Spellings = {}): Suggest {
  return (name, known) => {
    const listed = Object.keys(spellings).find((other) => fold(other) === fold(name));
    const meant = listed === undefined ? closest(name, known) : spellings[listed];
    return meant === undefined || meant.includes(' ') ? meant : `Did you mean ${meant}?`;
  };
}

/** Warns once of each option that is not `known`, and names the one that was probably meant. */
export function warnUnknownOptions(
  given: object | undefined,
  known: readonly string[],
  { path = '', spellings }: { path?: string; spellings?: Spellings } = {},
): void {
  warnUnknown(path, given, known, suggestFrom(spellings));
}
