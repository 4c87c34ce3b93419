/** Keeps properties that may hold a password from `JSON.stringify` and from loggers. They stay writable. */
export function conceal(owner: object, ...names: PropertyKey[]): void {
  for (const name of names) Object.defineProperty(owner, name, { enumerable: false });
}
