export type Kind = 'client' | 'pool' | 'cluster' | 'sentinel' | 'batch';

/**
 * Members for one kind of client, or for a batch. They replace those that `below` still has. Unlike
 * a feature, a layer can differ by kind, and libraries tell the kinds by their members.
 */
export type Layer<Below = never> = (kind: Kind, below: Below) => object | undefined;

export const KIND = Symbol('kind');

export const kindOf = (value: unknown): Kind | undefined => Object(value)[KIND];

export const isKind = (kind: Kind) => (value: unknown) => kindOf(value) === kind;
