import { SocketClosedUnexpectedlyError } from '../../errors';
import { openLink, type Link } from '../../link/link';
import { showAddress } from '../../options/settings';
import type { Address } from '../../options/types';
import type { Target } from '../../request/dispatcher';

import { ignore, type Request } from '../../request/request';
import { mayResend } from '../../request/resend';
import type { BackendHost } from '../backend';
import type { Endpoint } from '../endpoint';
import { NodeHealth } from '../node-health';
import type { ReadPolicy, ZoneOptions } from '../read-from';
import { expectRole } from './role';
import type { ListedReplica } from './sentinel-set';

/** A primary or a replica, as `readFrom` sees it. */
export interface SentinelNode extends Address {
  /** Its availability zone, if that is known. */
  readonly zone?: string;
}

export interface ReadPlan extends Pick<ZoneOptions<Address>, 'zoneOf'> {
  readonly policy: ReadPolicy<SentinelNode>;
}

interface Replica extends ListedReplica {
  /** Made on first need. */
  connected?: { readonly link: Link; readonly health: NodeHealth };
}

/** Sends reads to the replicas that the sentinels list and that are healthy, or else to the primary. */
export class Replicas {
  readonly #host: BackendHost;
  readonly #primary: Endpoint;
  readonly #plan: ReadPlan;
  #replicas = new Map<string, Replica>();
  /** Only its zone is of interest. */
  #primaryHealth: NodeHealth | undefined;

  constructor(host: BackendHost, primary: Endpoint, plan: ReadPlan) {
    this.#host = host;
    this.#primary = primary;
    this.#plan = plan;
  }

  update(listed: readonly ListedReplica[]): void {
    const before = this.#replicas;
    this.#replicas = new Map();
    for (const { address, isInSync } of listed) {
      const name = showAddress(address);
      const known = before.get(name);
      const replica = { ...known, address, isInSync: isInSync || known?.isInSync === true };
      before.delete(name);
      this.#replicas.set(name, replica);
      if (replica.connected) replica.connected.health.isVouchedFor = replica.isInSync;
      else if (this.#plan.policy.needsZones) this.#connect(replica);
    }
    for (const { connected } of before.values())
      connected?.link.destroy((ran) => new SocketClosedUnexpectedlyError(undefined, ran));
  }

  /** The client has a new connection to the primary, which may be another server than before. */
  onPrimaryReady(link: Link): void {
    if (!this.#plan.policy.needsZones) return;
    this.#primaryHealth = new NodeHealth(link);
    this.#primaryHealth.ask();
  }

  dispatch(request: Request, primaryAddress: Address): void {
    const endpoint = this.#primary;
    const healthy = [...this.#replicas.values()].filter(
      ({ connected }) => !connected || (connected.health.isAnswering && connected.health.mayBeRead),
    );
    let replica: Replica | undefined;
    try {
      const nodes = healthy.map((it) => this.#toNode(it.address, it.connected?.health));
      const primary = this.#toNode(primaryAddress, this.#primaryHealth);
      replica = healthy[nodes.indexOf(this.#plan.policy.pick([primary, ...nodes], request))];
    } catch (error) {
      return request.reject(error);
    }
    if (endpoint.link?.isDown) replica ??= healthy[0];
    if (replica === undefined) endpoint.dispatch(request);
    else this.#read(replica, request, endpoint);
  }

  #toNode(address: Address, health: NodeHealth | undefined): SentinelNode {
    const zone = this.#plan.zoneOf?.(address) ?? health?.zone;
    return zone === undefined ? address : { ...address, zone };
  }

  #read(replica: Replica, request: Request, primary: Target): void {
    request.route = {
      end: ignore,
      retry: (error) => {
        if (!mayResend(request, error, true) || this.#host.status === 'closed') return false;
        request.route = undefined;
        primary.dispatch(request);
        return true;
      },
    };
    const { link, health } = replica.connected ?? this.#connect(replica);
    const { cache } = this.#host;
    health.whenSynced(request, () =>
      cache ? cache.dispatch(request, link) : link.dispatch(request),
    );
  }

  #connect(replica: Replica): NonNullable<Replica['connected']> {
    const settings = {
      ...this.#host.settings,
      address: replica.address,
      offlineQueue: false,
      // The user's strategy is about the primary. A replica is tried for as long as it is listed.
      reconnectStrategy: undefined,
    };
    const policy = { steps: () => [expectRole('slave')] };
    const link = openLink(this.#host, { role: 'shared', settings, policy });
    link.events.on('link:ready', () => health.ask());
    link.events.on('link:down', () => health.forget());
    const health = new NodeHealth(link);
    health.isVouchedFor = replica.isInSync;
    return (replica.connected = { link, health });
  }
}
