import type { Request } from '../request/request';
import { copy } from './reply';

/** The calls that wait for one fetch. When the last has left, a fetch that is not written goes too. */
export class Readers {
  readonly #fetch: Request;
  readonly #requests = new Set<Request>();

  constructor(fetch: Request) {
    this.#fetch = fetch;
  }

  add(request: Request): void {
    // It counts as sent, since the fetch on its behalf may have been.
    request.sends++;
    this.#requests.add(request);
    request.whenSettled((error) => {
      const wasLast = this.#requests.delete(request) && this.#requests.size === 0;
      if (wasLast && !this.#fetch.written) this.#fetch.reject(error);
    });
  }

  complete(reply: unknown): void {
    for (const request of this.#takeAll()) request.complete(copy(reply));
  }

  fail(error: Error): void {
    for (const request of this.#takeAll()) {
      request.sends += this.#fetch.sends - 1;
      request.losses += this.#fetch.losses;
      request.fail(error);
    }
  }

  #takeAll(): Request[] {
    const requests = [...this.#requests];
    this.#requests.clear();
    for (const request of requests) request.queue?.remove(request);
    return requests;
  }
}
