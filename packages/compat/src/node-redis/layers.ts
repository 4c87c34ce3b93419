import { CommandSet, type Client, type Feature } from '@keyrail/client';

export type Kind = 'client' | 'pool' | 'cluster' | 'sentinel' | 'batch';

/** Adds members to the class of one kind of client, or of a batch. They come ahead of all others. */
export type Layer = (Base: typeof Client, kind: Kind) => typeof Client;

type Class = new (...args: never[]) => object;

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

/** Unlike a feature, a layer can differ by kind, and libraries tell the kinds by their members. */
export class LayeredCommandSet extends CommandSet {
  readonly #layers: readonly Layer[];

  constructor(commands: object, features: readonly Feature[], layers: readonly Layer[]) {
    super(commands, features);
    this.#layers = layers;
  }

  protected override build(Base: Class, isClient: boolean): Class {
    const kind = MARKS[Object.keys(MARKS).find((mark) => mark in Base.prototype)!] ?? 'client';
    const Built = super.build(Base, isClient) as unknown as typeof Client;
    const Layered = this.#layers.reduce((Below, layer) => layer(Below, kind), Built);
    Object.defineProperty(Layered.prototype, KIND, { value: kind });
    return Layered as unknown as Class;
  }
}
