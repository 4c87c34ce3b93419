import { ErrorReply } from '@keyrail/client';
import { Alarm, AS_BUFFERS, now, sendSubscription, sendUnsubscribe } from '@keyrail/client/backend';
import type { BackendHost, RouteOwner, SubscriptionRoute, Target } from '@keyrail/client/backend';
import { SUBSCRIBE, type Kind, type Name } from '@keyrail/pubsub';
import type { Router } from '../routing/router';
import type { ClusterNode } from '../topology/node';
import type { Owners } from '../topology/topology';
import { isKeyspaceChannel, mayMatchKeyspace } from './keyspace-channels';
import { PrimaryFeed, type Audience } from './primary-feed';

/** How long the slower primaries get to confirm a change once one has. */
const STRAGGLER_WAIT = 1000;

/** A node publishes keyspace notifications to its own subscribers only, so this listens to every primary. */
export class KeyspaceEvents implements SubscriptionRoute {
  readonly #owner: RouteOwner;
  readonly #host: BackendHost;
  readonly #router: Router;
  readonly #audience: Audience;
  readonly #feeds = new Map<ClusterNode, PrimaryFeed>();
  /** The subscriptions that are not confirmed yet, and so not restored with the others. */
  readonly #unconfirmed = new Set<(target: Target) => Promise<unknown>>();
  #owners: Owners = [];
  #state: 'unused' | 'listening' | 'closed' = 'unused';

  constructor(owner: RouteOwner, host: BackendHost, router: Router) {
    this.#owner = owner;
    this.#host = host;
    this.#router = router;
    this.#audience = {
      speaker: undefined,
      deliver: owner.receiver().onPush,
      onStaleMap: () => router.refreshSoon(),
    };
  }

  carries(kind: Kind, name: Name): boolean {
    return kind !== 'shard' && (kind === 'channel' ? isKeyspaceChannel : mayMatchKeyspace)(name);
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
    const outcomes = await gather([...this.#feeds.values()].map(({ link }) => send(link)));
    this.#unconfirmed.delete(send);
    const refusal = outcomes.find((outcome) => outcome instanceof ErrorReply);
    if (refusal || (outcomes.length > 0 && !outcomes.includes(undefined)))
      throw refusal ?? outcomes[0];
  }

  async unsubscribe(kind: Kind, names: Name[]): Promise<void> {
    // As `subscribe` does, so that the two keep their order.
    await this.#router.whenMapped();
    await gather([...this.#feeds.values()].map(({ link }) => sendUnsubscribe(link, kind, names)));
  }

  /** A replica has notifications too, for the same writes, so only the primaries are heard. */
  followMap(): void {
    if (this.#state !== 'listening') return;
    const { masters, slots } = this.#router.topology;
    const isNews = slots.some((shard, slot) => shard?.master !== this.#owners[slot]?.master);
    if (isNews) this.#owners = [...slots];
    for (const [node, feed] of this.#feeds) {
      if (masters.includes(node) && !feed.link.isDestroyed) {
        if (isNews) feed.follow(this.#owners);
      } else {
        this.#feeds.delete(node);
        feed.link.destroy();
      }
    }
    for (const node of masters)
      if (!this.#feeds.has(node)) this.#feeds.set(node, this.#listenTo(node));
  }

  close(): void {
    this.#state = 'closed';
    this.#audience.speaker = undefined;
    for (const { link } of this.#feeds.values()) link.destroy();
  }

  #listenTo(node: ClusterNode): PrimaryFeed {
    const feed = new PrimaryFeed(node, this.#audience, this.#owners);
    const { link } = feed;
    link.events.on('link:end', () => this.#onLost(feed));
    link.events.on('link:down', () => {
      this.#onLost(feed);
      this.#router.refreshSoon();
    });
    const receiver = this.#owner.receiver(this);
    link.attach({
      // A key's slot follows from its bytes.
      pushDecoding: () => AS_BUFFERS,
      onPush: (type, frame) => feed.take(type, frame as Buffer[]),
      restore: (connection) =>
        Promise.all([
          receiver.restore(connection),
          ...[...this.#unconfirmed].map((send) => send(connection)),
        ]),
    });
    return feed;
  }

  #onLost(lost: PrimaryFeed): void {
    if (this.#audience.speaker !== lost) return;
    this.#audience.speaker = undefined;
    for (const feed of this.#feeds.values()) feed.catchUp();
  }
}

/** The outcomes that have come by the time that all have, or soon after a success, which is `undefined`. */
function gather(attempts: Promise<unknown>[]): Promise<unknown[]> {
  return new Promise((resolve) => {
    const outcomes: unknown[] = [];
    const stragglers = new Alarm(() => resolve(outcomes));
    const note = (outcome: unknown): void => {
      outcomes.push(outcome);
      if (outcome === undefined) stragglers.ringBy(now() + STRAGGLER_WAIT);
    };
    void Promise.all(attempts.map((attempt) => attempt.then(note))).then(() => {
      stragglers.clear();
      resolve(outcomes);
    });
  });
}
