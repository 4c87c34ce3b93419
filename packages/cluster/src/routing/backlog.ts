import { makeRoom, Queue, type Request, type Settings } from '@keyrail/client/backend';

/**
 * The commands that no node has taken yet, by the node that they wait for, so that one node's
 * outage cannot use up another's `commandsQueueMaxLength`.
 *
 * A request leaves by itself when it is rejected.
 */
export class Backlog {
  readonly #queues = new Map<object | undefined, Queue<Request>>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get requests(): Request[] {
    return [...this.#queues.values()].flatMap((queue) => [...queue]);
  }

  /** Returns `false`, having rejected the request, if there is no room for it. */
  admit(request: Request, node?: object): boolean {
    if (request.queue !== undefined) return true;
    const queue = this.#queues.get(node) ?? this.#open(node);
    if (!makeRoom(queue, queue.length, request, this.#settings)) return false;
    queue.push(request);
    return true;
  }

  remove(request: Request): void {
    request.queue?.remove(request);
  }

  #open(node: object | undefined): Queue<Request> {
    for (const [other, { length }] of this.#queues) if (length === 0) this.#queues.delete(other);
    const queue = new Queue<Request>();
    this.#queues.set(node, queue);
    return queue;
  }
}
