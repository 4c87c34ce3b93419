// Input that has no effect gives a process warning. It never throws, as working programs pass such
// input, and it never shows a value.

/** Says what was probably meant by a name that is not among the `known`. */
export type Suggest = (name: string, known: readonly string[]) => string | undefined;

const warned = new Set<string>();

/** Emits `subject` and then `advice` as a warning, once in a process for each subject. */
export function warnOnce(subject: string, advice?: string): void {
  if (warned.has(subject)) return;
  warned.add(subject);
  process.emitWarning(advice ? `${subject}. ${advice}` : subject, 'KeyrailWarning');
}

/** `path` leads to the object, as in `socket.`. An option that is `undefined` or `null` is left out. */
export function warnUnknown(
  path: string,
  given: object | undefined,
  known: readonly string[],
  suggest?: Suggest,
): void {
  for (const name in given) {
    if (known.includes(name) || (given[name as never] ?? undefined) === undefined) continue;
    warnOnce(`The option ${path}${showName(name)} is unknown, and ignored`, suggest?.(name, known));
  }
}

/** What is no identifier may be a value in the wrong place, such as a URL with its password. */
export function showName(name: string): string {
  return /^[a-z_][\w-]*$/i.test(name) ? name : '(hidden)';
}
