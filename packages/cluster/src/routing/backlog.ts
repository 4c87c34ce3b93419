import { makeRoom, Yallist, type Request, type Settings } from '@keyrail/client/backend';

/**
 * The commands that no node has taken yet, by the node that they wait for, so that one node's
 * outage cannot use up another's `commandsQueueMaxLength`.
 *
 * A request is its own list node, and leaves by itself when it is rejected.
 */
export class Backlog {
  readonly #queues = new Map<object | undefined, Yallist<Request>>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get requests(): Request[] {
    return [...this.#queues.values()].flatMap((queue) => [...queue]);
  }

  /** Returns `false`, having rejected the request, if there is no room for it. */
  admit(request: Request, node?: object): boolean {
    if (request.list !== undefined) return true;
    const queue = this.#queues.get(node) ?? this.#open(node);
    if (!makeRoom(queue, queue.length, request, this.#settings)) return false;
    queue.pushNode(request);
    return true;
  }

  remove(request: Request): void {
    request.list?.removeNode(request);
  }

  #open(node: object | undefined): Yallist<Request> {
    for (const [other, { length }] of this.#queues) if (length === 0) this.#queues.delete(other);
    const queue = new Yallist<Request>();
    this.#queues.set(node, queue);
    return queue;
  }
}
