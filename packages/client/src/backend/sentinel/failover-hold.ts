import type { LinkInfo } from '../../events/catalogue';
import { showAddress } from '../../options/settings';
import type { Address } from '../../options/types';
import type { Request } from '../../request/request';
import { Alarm } from '../../time/alarm';
import type { BackendHost } from '../backend';

/** A sentinel that dies in the middle of a failover announces no end. */
const LONGEST_HOLD = 5000;

/**
 * Holds writes back while a sentinel is replacing the primary. That server goes on taking them for
 * seconds after its replica has been promoted, and every one of those would be lost.
 */
export class FailoverHold {
  readonly #host: BackendHost;
  /** The primary that each sentinel has begun to replace. */
  readonly #doomed = new Map<string, string>();
  readonly #limit = new Alarm(() => this.end());
  #releases: (() => void)[] = [];

  constructor(host: BackendHost) {
    this.#host = host;
  }

  begin(sentinel: string, primary: Address): void {
    const isFirst = this.#doomed.size === 0;
    this.#doomed.set(sentinel, showAddress(primary));
    if (!isFirst) return;
    this.#limit.ringIn(LONGEST_HOLD);
    for (const link of this.#host.links) this.#hold(link);
    this.#releases.push(this.#host.events.on('link:ready', ({ link }) => this.#hold(link)));
  }

  /** Another sentinel may have won the election, and be at it still. */
  abort(sentinel: string): void {
    if (this.#doomed.delete(sentinel) && this.#doomed.size === 0) this.end();
  }

  end(): void {
    this.#doomed.clear();
    this.#limit.clear();
    for (const release of this.#releases.splice(0)) release();
  }

  #hold(link: LinkInfo): void {
    const holds = (request: Request): boolean =>
      !request.operation.readOnly && [...this.#doomed.values()].includes(showAddress(link.address));
    if (link.role === 'shared' || link.role === 'isolated') this.#releases.push(link.hold(holds));
  }
}
