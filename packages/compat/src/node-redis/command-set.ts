import { ALL_FEATURES, caching, CommandSet, type Feature } from '@keyrail/client';
import { legacy } from '../legacy/feature';
import { cachingWithStats } from './cache';
import { KIND, type Kind, type Layer } from './layers';
import { nodeRedisMembers } from './members';
import type { Library } from './services';

type Class = new (...args: never[]) => object;

export interface Additions {
  readonly features?: readonly Feature[];
  readonly layers?: readonly Layer[];
  /** A subclass, for what members alone cannot do. */
  subclass?(Built: Class, kind: Kind): Class;
  readonly library?: Library;
}

/** A member that only that kind has. A leased client and a node's client are plain ones. */
const MARKS: Record<string, Kind> = {
  masters: 'cluster',
  totalClients: 'pool',
  getMasterNode: 'sentinel',
  execAsPipeline: 'batch',
};

/** These commands with every feature, `legacy()` and node-redis's members. */
export class NodeRedisCommandSet extends CommandSet {
  readonly #layers: readonly Layer[];
  readonly #subclass: Additions['subclass'];

  constructor(commands: object, { features = [], layers = [], subclass, library }: Additions = {}) {
    const builtIn = ALL_FEATURES.map((it) => (it === caching ? cachingWithStats : it));
    super(commands, [...builtIn, legacy, ...features]);
    this.#layers = [...nodeRedisMembers(this, library), ...layers];
    this.#subclass = subclass;
  }

  protected override build(Base: Class, isClient: boolean): Class {
    const kind = MARKS[Object.keys(MARKS).find((mark) => mark in Base.prototype)!] ?? 'client';
    const Built = super.build(Base, isClient);
    const prototype = Object.defineProperty(Built.prototype as object, KIND, { value: kind });
    for (const layer of this.#layers) {
      const below: unknown = Object.create(Object.getPrototypeOf(prototype), describe(prototype));
      Object.defineProperties(prototype, describe(layer(kind, below as never) ?? {}));
    }
    return this.#subclass?.(Built, kind) ?? Built;
  }
}

/** No getter is enumerable, so that a `for … in` over a client calls none. */
function describe(members: object): PropertyDescriptorMap {
  const all = Object.getOwnPropertyDescriptors(members) as PropertyDescriptorMap;
  for (const descriptor of Object.values(all)) if (descriptor.get) descriptor.enumerable = false;
  return all;
}
