/** A listener on one name. */
export interface Registration<Listener> {
  readonly listener: Listener;
  /** The listener, in the async context of the call that added it. */
  readonly bound: Listener;
  readonly buffers: boolean;
  readonly onRemoved: ((error?: unknown) => void) | undefined;
  /** How many calls have asked for it and not failed. */
  calls: number;
}

/** The listeners on one name, in the order in which they came. Finding or removing one is one step. */
export class Registrations<Listener> {
  readonly #all = new Set<Registration<Listener>>();
  readonly #forText = new Map<Listener, Registration<Listener>>();
  #forBuffers: Map<Listener, Registration<Listener>> | undefined;
  #list: readonly Registration<Listener>[] | undefined;

  get size(): number {
    return this.#all.size;
  }

  /** It never changes, so a listener may unsubscribe while a message is being delivered. */
  get list(): readonly Registration<Listener>[] {
    return (this.#list ??= [...this.#all]);
  }

  find(listener: Listener, buffers: boolean): Registration<Listener> | undefined {
    return this.#index(buffers).get(listener);
  }

  add(registration: Registration<Listener>): void {
    this.#all.add(registration);
    this.#index(registration.buffers).set(registration.listener, registration);
    this.#list = undefined;
  }

  delete(registration: Registration<Listener>): void {
    this.#all.delete(registration);
    this.#index(registration.buffers).delete(registration.listener);
    this.#list = undefined;
  }

  #index(buffers: boolean): Map<Listener, Registration<Listener>> {
    return buffers ? (this.#forBuffers ??= new Map()) : this.#forText;
  }
}
