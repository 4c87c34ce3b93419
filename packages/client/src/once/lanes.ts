import type { Weighed } from '../link/memory-limit';
import { makeRoom } from '../link/queue-limit';
import type { Settings } from '../options/settings';
import { Queue } from '../request/queue';
import type { Request } from '../request/request';

/** The requests that wait in the step, in a lane for each slot. They share one limit. */
export class Lanes implements Weighed {
  meanSize = 0;
  /** A request for the whole cluster, which waits for every lane, and all that came after it. */
  readonly behind = new Queue<Request>();
  readonly bySlot = new Map<number, Queue<Request>>();
  readonly #settings: Settings;
  /** At least as many as wait: one that is rejected leaves without a word. */
  #atMost = 0;
  #heldSinceCount = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get first(): Request | undefined {
    return this.#queues.find(({ length }) => length > 0)?.first;
  }

  /** Stops a slot, with these requests first in its lane. */
  stop(slot: number, requests: readonly Request[]): Queue<Request> {
    const lane = new Queue<Request>();
    this.bySlot.set(slot, lane);
    for (const request of requests) this.hold(lane, request);
    return lane;
  }

  hold(queue: Queue<Request>, request: Request): void {
    if (request.settled) return;
    // Counting takes a step for each lane, so it is done that seldom unless the limit is near.
    if (
      ++this.#heldSinceCount > this.bySlot.size ||
      this.#atMost >= this.#settings.maxQueueLength
    ) {
      this.#atMost = this.#queues.reduce((sum, { length }) => sum + length, 0);
      this.#heldSinceCount = 0;
    }
    if (!makeRoom(queue, this.#atMost, request, this.#settings, this)) return;
    this.#atMost++;
    queue.push(request);
  }

  takeAll(): Request[] {
    const requests = this.#queues.flatMap((queue) => queue.takeAll());
    this.bySlot.clear();
    return requests;
  }

  get #queues(): Queue<Request>[] {
    return [...this.bySlot.values(), this.behind];
  }
}
