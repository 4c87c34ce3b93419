import { openLink, showAddress } from '@keyrail/client/backend';
import type { BackendHost, Link, Policy, Role } from '@keyrail/client/backend';
import type { Router } from '../routing/router';
import { MY_ID, type ClusterNode } from '../topology/node';

/** The links that any node can serve: the shared subscriber, and monitors. */
export class RoamingLinks {
  /** Where each is, or last tried to be. */
  readonly #nodes = new Map<Link, ClusterNode>();
  readonly #host: BackendHost;
  readonly #router: Router;

  constructor(host: BackendHost, router: Router) {
    this.#host = host;
    this.#router = router;
  }

  open(role: Role): Link {
    for (const old of this.#nodes.keys()) if (old.isDestroyed) this.#nodes.delete(old);
    const policy: Policy = {
      locate: async () => {
        await this.#router.whenMapped();
        const last = this.#nodes.get(link);
        if (last) this.#router.refreshSoon();
        const node = this.#router.topology.randomPrimary(last);
        if (node === undefined) throw new Error('No node of the cluster answers');
        this.#nodes.set(link, node);
        return node.settings;
      },
      steps: () => [{ args: MY_ID, check: (id) => this.#nodes.get(link)!.verifyId(id) }],
    };
    // The address is only what an error names until a node has been found.
    const [root = this.#host.settings] = this.#router.settings.roots;
    const settings = { ...this.#host.settings, address: root.address };
    const link: Link = openLink(this.#host, { role, settings, policy });
    return link;
  }

  /** A node that has left may still be up, but no message reaches it any more. */
  abandon(node: ClusterNode): void {
    for (const [link, where] of this.#nodes)
      if (where === node) link.reconnect(new Error(`${showAddress(node)} has left the cluster`));
  }
}
