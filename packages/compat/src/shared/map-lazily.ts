/** A table with the same names, each converted on first use, since reading one may load code. */
export function mapLazily<From, To>(
  table: Readonly<Record<string, From>>,
  convert: (value: From, name: string) => To,
): Record<string, To> {
  const mapped: Record<string, To> = Object.create(null);
  for (const name in table) {
    let value: To | undefined;
    Object.defineProperty(mapped, name, {
      get: () => (value ??= convert(table[name], name)),
      enumerable: true,
    });
  }
  return mapped;
}
