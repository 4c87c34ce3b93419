import type { Backend } from '../backend';
import { Link } from '../../link/link';
import { expectRole } from './role';
import type { Dispatcher } from '../../request/dispatcher';
import { ignore, type Request } from '../../request/request';
import { ErrorReply, SocketClosedUnexpectedlyError, UnansweredError } from '../../errors';
import type { ReadPicker } from '../read-from';
import { showAddress } from '../../options/settings';
import type { Address } from '../../options/types';

/** Sends reads to the replicas that the sentinels vouch for, and to the primary if that fails. */
export class Replicas {
  readonly #backend: Backend;
  readonly #pick: ReadPicker<Address>;
  #links = new Map<string, Link>();
  #addresses: Address[] = [];

  constructor(backend: Backend, pick: ReadPicker<Address>) {
    this.#backend = backend;
    this.#pick = pick;
  }

  update(addresses: Address[]): void {
    this.#addresses = addresses;
    const names = addresses.map(showAddress);
    for (const name of this.#links.keys()) if (!names.includes(name)) this.#drop(name);
  }

  dispatch(request: Request, primaryAddress: Address, primary: Dispatcher): void {
    const usable = this.#addresses.filter(
      (address) => !this.#links.get(showAddress(address))?.isDown,
    );
    let address: Address;
    try {
      address = this.#pick([primaryAddress, ...usable], request);
    } catch (error) {
      return request.reject(error);
    }
    if (address === primaryAddress) return primary.dispatch(request);
    request.route = {
      end: ignore,
      retry: (error) => {
        const unfit =
          error instanceof ErrorReply
            ? /^(LOADING|MASTERDOWN)$/.test(error.code)
            : error instanceof UnansweredError;
        if (!unfit || this.#backend.status === 'closed') return false;
        request.route = undefined;
        primary.dispatch(request);
        return true;
      },
    };
    const link = this.#linkTo(address);
    const { cache } = this.#backend;
    if (cache && link.isReady) cache.dispatch(request, link);
    else link.dispatch(request);
  }

  #linkTo(address: Address): Link {
    const name = showAddress(address);
    let link = this.#links.get(name);
    if (link === undefined || link.isDestroyed) {
      this.#drop(name);
      const settings = {
        ...this.#backend.settings,
        address,
        offlineQueue: false,
        // The user's strategy is about the primary. A replica is tried for as long as it is listed.
        reconnectStrategy: undefined,
        standalone: false,
      };
      link = new Link(this.#backend, settings, {
        resolver: { locate: () => settings, identity: expectRole('slave') },
      });
      this.#links.set(name, link);
    }
    return link;
  }

  #drop(name: string): void {
    this.#links
      .get(name)
      ?.destroy((mayHaveRun) => new SocketClosedUnexpectedlyError(undefined, mayHaveRun));
    this.#links.delete(name);
  }
}
