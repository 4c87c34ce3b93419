/** What can be in a queue. It is in one at most, and carries its own links. */
export interface Queued<Item extends Queued<Item>> {
  queue: Queue<Item> | undefined;
  prev: Item | undefined;
  next: Item | undefined;
}

/** A line that costs no allocation to join, and that an item can leave from any place at once. */
export class Queue<Item extends Queued<Item>> {
  first: Item | undefined = undefined;
  length = 0;
  /** Kept by whoever limits its memory. */
  meanSize = 0;
  #last: Item | undefined = undefined;

  /** Adds the item at the end, and takes it out of the queue that it was in. */
  push(item: Item): void {
    item.queue?.remove(item);
    this.#insert(item, this.#last, undefined);
  }

  unshift(item: Item): void {
    item.queue?.remove(item);
    this.#insert(item, undefined, this.first);
  }

  remove(item: Item): Item {
    const { prev, next } = item;
    if (prev === undefined) this.first = next;
    else prev.next = next;
    if (next === undefined) this.#last = prev;
    else next.prev = prev;
    item.queue = item.prev = item.next = undefined;
    this.length--;
    return item;
  }

  /** Empties it, and returns what it had. */
  takeAll(): Item[] {
    return [...this].map((item) => this.remove(item));
  }

  *[Symbol.iterator](): Generator<Item, void> {
    for (let item = this.first; item !== undefined; item = item.next) yield item;
  }

  #insert(item: Item, prev: Item | undefined, next: Item | undefined): void {
    item.queue = this;
    item.prev = prev;
    item.next = next;
    if (prev === undefined) this.first = item;
    else prev.next = item;
    if (next === undefined) this.#last = item;
    else next.prev = item;
    this.length++;
  }
}
