import { Link, showAddress } from '@keyrail/client/backend';
import type { AddressResolver, LinkHost, LinkPlan, Settings } from '@keyrail/client/backend';
import type { Router } from '../routing/router';
import { MY_ID, type ClusterNode } from '../topology/node';

/** The links that any node can serve: the shared subscriber, and monitors. */
export class RoamingLinks {
  /** Where each is, or last tried to be. */
  readonly #nodes = new Map<Link, ClusterNode>();
  readonly #router: Router;

  constructor(router: Router) {
    this.#router = router;
  }

  open(host: LinkHost, settings: Settings, plan: LinkPlan): Link {
    for (const old of this.#nodes.keys()) if (old.isDestroyed) this.#nodes.delete(old);
    const resolver: AddressResolver = {
      locate: async () => {
        await this.#router.whenMapped();
        const last = this.#nodes.get(link);
        if (last) this.#router.refreshSoon();
        const node = this.#router.topology.randomPrimary(last);
        if (node === undefined) throw new Error('No node of the cluster answers');
        this.#nodes.set(link, node);
        return node.settings;
      },
      identity: { command: MY_ID, verify: (id) => this.#nodes.get(link)!.verifyId(id) },
    };
    const link: Link = new Link(host, settings, { ...plan, resolver });
    return link;
  }

  /** A node that has left may still be up, but no message reaches it any more. */
  abandon(node: ClusterNode): void {
    for (const [link, where] of this.#nodes)
      if (where === node) link.reconnect(new Error(`${showAddress(node)} has left the cluster`));
  }
}
