import type { Catalogue } from './catalogue';

export type EventName = keyof Catalogue;
export type EventListener<Name extends EventName> = (event: Catalogue[Name]) => void;

/**
 * Carries the core's events to whoever listens, those of `parent` first: a link's go to its session.
 * Listeners are the project's own code, and must not throw.
 */
export class Events {
  readonly #parent: Events | undefined;
  /** Each list is replaced and never changed, so a listener may leave while it is being called. */
  readonly #listeners = new Map<EventName, readonly EventListener<never>[]>();

  constructor(parent?: Events) {
    this.#parent = parent;
  }

  /** Returns the function that stops listening. */
  on<Name extends EventName>(name: Name, listener: EventListener<Name>): () => void {
    return this.#set(name, listener, [...(this.#listeners.get(name) ?? []), listener]);
  }

  /** Like `on`, but ahead of the listeners that are there. */
  before<Name extends EventName>(name: Name, listener: EventListener<Name>): () => void {
    return this.#set(name, listener, [listener, ...(this.#listeners.get(name) ?? [])]);
  }

  /** Code that runs for every command asks this first, so that it builds no event for nobody. */
  isHeard(name: EventName): boolean {
    return this.#listeners.has(name) || this.#parent?.isHeard(name) === true;
  }

  emit<Name extends EventName>(name: Name, event: Catalogue[Name]): void {
    const listeners = this.#listeners.get(name) as EventListener<Name>[] | undefined;
    this.#parent?.emit(name, event);
    if (listeners !== undefined) for (const listener of listeners) listener(event);
  }

  #set(name: EventName, added: unknown, all: readonly EventListener<never>[]): () => void {
    this.#listeners.set(name, all);
    return () => {
      const rest = this.#listeners.get(name)?.filter((listener) => listener !== added);
      if (rest?.length) this.#listeners.set(name, rest);
      else this.#listeners.delete(name);
    };
  }
}
