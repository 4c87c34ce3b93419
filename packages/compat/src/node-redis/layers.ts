import { CommandSet, type Feature } from '@keyrail/client';

export type Kind = 'client' | 'pool' | 'cluster' | 'sentinel' | 'batch';

/** Members for one kind of client, or for a batch. They replace those that `below` still has. */
export type Layer<Below = never> = (kind: Kind, below: Below) => object | undefined;

export type Class = new (...args: never[]) => object;

const KIND = Symbol('kind');

/** A member that only that kind has. A leased client and a node's client are plain ones. */
const MARKS: Record<string, Kind> = {
  masters: 'cluster',
  totalClients: 'pool',
  getMasterNode: 'sentinel',
  execAsPipeline: 'batch',
};

export const kindOf = (value: unknown): Kind | undefined => Object(value)[KIND];

export const isKind = (kind: Kind) => (value: unknown) => kindOf(value) === kind;

export interface Layering {
  readonly layers: readonly Layer[];
  /** A subclass, for what members alone cannot do. */
  subclass?(Built: Class, kind: Kind): Class;
}

/** Unlike a feature, a layer can differ by kind, and libraries tell the kinds by their members. */
export class LayeredCommandSet extends CommandSet {
  readonly #layering: Layering;

  constructor(commands: object, features: readonly Feature[], layering: Layering) {
    super(commands, features);
    this.#layering = layering;
  }

  protected override build(Base: Class, isClient: boolean): Class {
    const kind = MARKS[Object.keys(MARKS).find((mark) => mark in Base.prototype)!] ?? 'client';
    const Built = super.build(Base, isClient);
    const prototype = Object.defineProperty(Built.prototype as object, KIND, { value: kind });
    for (const layer of this.#layering.layers) {
      const below: unknown = Object.create(Object.getPrototypeOf(prototype), describe(prototype));
      Object.defineProperties(prototype, describe(layer(kind, below as never) ?? {}));
    }
    return this.#layering.subclass?.(Built, kind) ?? Built;
  }
}

/** No getter is enumerable, so that a `for … in` over a client calls none. */
function describe(members: object): PropertyDescriptorMap {
  const all = Object.getOwnPropertyDescriptors(members) as PropertyDescriptorMap;
  for (const descriptor of Object.values(all)) if (descriptor.get) descriptor.enumerable = false;
  return all;
}
