import { ErrorReply } from '@keyrail/client';
import { sendSubscription, sendUnsubscribe } from '@keyrail/client/backend';
import type {
  BackendHost,
  Link,
  RouteOwner,
  SubscriptionRoute,
  Target,
} from '@keyrail/client/backend';
import { SUBSCRIBE, type Kind, type Name } from '@keyrail/pubsub';
import type { Router } from '../routing/router';
import type { ClusterNode } from '../topology/node';

const CHANNEL = /^__(sub)?key(space|event)\w*@/;
/** Such as `__key*__:*`. A pattern that also matches ordinary channels would get each message many times. */
const PATTERN = /^__(sub)?key(space|event|[*?[])/;

/** A node publishes keyspace notifications to its own subscribers only, so this listens to every primary. */
export class KeyspaceEvents implements SubscriptionRoute {
  readonly #owner: RouteOwner;
  readonly #host: BackendHost;
  readonly #router: Router;
  readonly #links = new Map<ClusterNode, Link>();
  /** The subscriptions that are not confirmed yet, and so not restored with the others. */
  readonly #unconfirmed = new Set<(target: Target) => Promise<unknown>>();
  #state: 'unused' | 'listening' | 'closed' = 'unused';

  constructor(owner: RouteOwner, host: BackendHost, router: Router) {
    this.#owner = owner;
    this.#host = host;
    this.#router = router;
  }

  carries(kind: Kind, name: Name): boolean {
    return kind !== 'shard' && (kind === 'channel' ? CHANNEL : PATTERN).test(String(name));
  }

  /** It fails if a node refuses, or if none answers. One that is down gets it when it is back. */
  async subscribe(kind: Kind, names: Name[]): Promise<void> {
    await this.#router.whenMapped();
    if (this.#state === 'unused') this.#state = 'listening';
    this.followMap();
    const send = (target: Target): Promise<unknown> =>
      sendSubscription(target, SUBSCRIBE[kind], names, this.#host.pending).catch(
        (error: unknown) => error,
      );
    this.#unconfirmed.add(send);
    const outcomes = await Promise.all([...this.#links.values()].map(send));
    this.#unconfirmed.delete(send);
    const refusal = outcomes.find((outcome) => outcome instanceof ErrorReply);
    if (refusal || (outcomes.length > 0 && !outcomes.includes(undefined)))
      throw refusal ?? outcomes[0];
  }

  async unsubscribe(kind: Kind, names: Name[]): Promise<void> {
    // As `subscribe` does, so that the two keep their order.
    await this.#router.whenMapped();
    await Promise.all([...this.#links.values()].map((link) => sendUnsubscribe(link, kind, names)));
  }

  /** A replica has notifications too, for the same writes, so only the primaries are heard. */
  followMap(): void {
    if (this.#state !== 'listening') return;
    const primaries = new Set(this.#router.topology.masters);
    for (const [node, link] of this.#links) {
      if (primaries.has(node) && !link.isDestroyed) continue;
      link.destroy();
      this.#links.delete(node);
    }
    for (const node of primaries)
      if (!this.#links.has(node)) this.#links.set(node, this.#listenTo(node));
  }

  close(): void {
    this.#state = 'closed';
    for (const link of this.#links.values()) link.destroy();
  }

  #listenTo(node: ClusterNode): Link {
    const link = node.openLink('subscriber');
    link.events.on('link:down', () => this.#router.refreshSoon());
    const receiver = this.#owner.receiver(this);
    link.attach({
      ...receiver,
      restore: (connection) =>
        Promise.all([
          receiver.restore(connection),
          ...[...this.#unconfirmed].map((send) => send(connection)),
        ]),
    });
    return link;
  }
}
