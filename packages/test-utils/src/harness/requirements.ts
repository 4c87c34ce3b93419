import { ALL_FLAVORS, isAvailable } from '../binaries';
import type { Flavor } from '../binaries';

/** Which servers a case applies to. */
export interface Requirements {
  /** A Redis version, for which Valkey counts as 7.2. With `only: 'valkey'`, a Valkey version. */
  since?: string;
  /** The Valkey version that has it too, where `since` is later than 7.2. */
  valkey?: string;
  only?: 'redis' | 'valkey';
}

/** The flavors that meet all the requirements, oldest first, whether or not they are available. */
export function flavorsFor(...requirements: Requirements[]): Flavor[] {
  return ALL_FLAVORS.filter((flavor) => requirements.every((each) => meets(flavor, each)));
}

function meets(flavor: Flavor, { since = '0', valkey, only }: Requirements): boolean {
  const [product, version] = flavor.split('-');
  if (only && only !== product) return false;
  if (product === 'redis' || only) return rank(version) >= rank(since);
  return valkey ? rank(version) >= rank(valkey) : rank('7.2') >= rank(since);
}

function rank(version: string): number {
  const [major, minor = 0] = version.split('.').map(Number);
  return major * 100 + minor;
}

let availableFlavors: Flavor[] | undefined;

/** Those of the flavors that this machine has or can fetch. */
export function available(flavors: readonly Flavor[]): Flavor[] {
  availableFlavors ??= ALL_FLAVORS.filter(isAvailable);
  return flavors.filter((flavor) => availableFlavors!.includes(flavor));
}

/** The last Redis and the last Valkey of flavors that are in order. */
export function newestOf(flavors: readonly Flavor[]): Flavor[] {
  return [...new Map(flavors.map((flavor) => [flavor.split('-')[0], flavor])).values()];
}
