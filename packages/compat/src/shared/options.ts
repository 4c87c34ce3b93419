// The one check of another client's options. Those clients take values as they come out of the
// environment, and Keyrail's own checks would blame an option that the program never wrote.
import { asksFor, invalidOption, warnOnce, warnUnknownOptions } from '@keyrail/client/view';

/** Each gives a value in its clean form, or `undefined` for one that says nothing. */
const CLEANERS = {
  numbers(value: unknown, name: string): unknown {
    // `Number` makes NaN of a variable that is not set.
    if (typeof value !== 'string') return Number.isNaN(value) ? undefined : value;
    if (/\S/.test(value) && !Number.isNaN(Number(value))) return Number(value);
    if (asksFor(value)) throw invalidOption(name, 'must be a number, and this text is none');
  },
  texts(value: unknown): unknown {
    if (value === 0 || value === false) return undefined;
    return typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
  },
  flags(value: unknown, name: string): unknown {
    if (value && !asksFor(value))
      warnOnce(`The option ${name} is text, and so is on`, 'Pass false');
    return Boolean(value);
  },
  tls(value: unknown, name: string): unknown {
    if (typeof value === 'object' || typeof value === 'boolean') return value;
    if (/^(true|1)$/i.test(String(value))) return true;
    // The originals take any text for a yes, so neither answer is safe.
    if (value && !asksFor(value))
      throw invalidOption(name, 'is text, which would turn TLS on. Pass false');
    return value || undefined;
  },
  others: (value: unknown): unknown => (value === '' || Number.isNaN(value) ? undefined : value),
  /** Such as a port, whose default may be another server. The client names it if it is wrong. */
  exact: (value: unknown): unknown => value,
};

/** The names of a client's options by the kind of their values, with blanks between them. */
export type Vocabulary = Readonly<Partial<Record<keyof typeof CLEANERS, string>>>;

export const words = (text: string): string[] => text.split(/\s+/);
export const namesIn = (vocabulary: Vocabulary): string[] =>
  Object.values(vocabulary).flatMap(words);

interface Review {
  /** Throws if an option that is not read would have sent data to another place. */
  refuse?(): void;
  /** More names that need no warning, or `'all'`. */
  readonly foreign?: readonly string[] | 'all';
  /** What to write in place of the names that no likeness would reveal. */
  readonly spellings?: Record<string, string>;
}

/** Cleans the values in place, refuses what would send data astray, and warns of unknown names. */
export function checkOptions(
  options: object,
  vocabulary: Vocabulary,
  { refuse, foreign = [], spellings }: Review = {},
): void {
  const values = options as Record<string, unknown>;
  for (const [kind, names] of Object.entries(vocabulary)) {
    for (const name of words(names)) {
      const value = values[name];
      if (value === undefined || value === null) continue;
      const clean = CLEANERS[kind as keyof Vocabulary](value, name);
      if (clean === undefined) delete values[name];
      else values[name] = clean;
    }
  }
  refuse?.();
  if (foreign !== 'all')
    warnUnknownOptions(options, [...namesIn(vocabulary), ...foreign], { spellings });
}
