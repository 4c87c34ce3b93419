import { kindOf, type Kind } from './layers';

/** One of node-redis's classes: for `instanceof`, and for its `create`. */
export type ClientClass<Create extends (...params: never[]) => unknown, Instance> = {
  new (...params: Parameters<Create>): Instance;
  readonly create: Create;
};

export function toClass<Instance, Create extends (...params: never[]) => unknown>(
  name: string,
  kind: Kind,
  create: Create,
): ClientClass<Create, Instance> {
  class Class {
    static readonly create = create;

    static [Symbol.hasInstance](value: unknown): boolean {
      return kindOf(value) === kind;
    }

    constructor(...params: never[]) {
      return create(...params) as Class;
    }
  }
  return Object.defineProperty(Class, 'name', { value: name }) as never;
}
