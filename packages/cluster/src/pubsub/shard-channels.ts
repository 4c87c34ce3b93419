import { SocketClosedUnexpectedlyError } from '@keyrail/client';
import {
  Alarm,
  now,
  disconnects,
  ignore,
  sendSubscription,
  sendUnsubscribe,
} from '@keyrail/client/backend';
import type {
  BackendHost,
  Link,
  Request,
  RouteOwner,
  SubscriptionRoute,
} from '@keyrail/client/backend';
import type { Kind, Name } from '@keyrail/pubsub';
import { keySlot } from '../key-slot';
import type { ClusterNode } from '../topology/node';
import type { Router } from '../routing/router';

/** A node's subscriber connection, and the channels that it is subscribed to. */
interface NodeSubscriber {
  readonly link: Link;
  readonly channels: Map<string, Name>;
}

const RETRY_PAUSE = 100;

const idOf = (name: Name): string => Buffer.from(name).toString('latin1');

/** Keeps each shard channel subscribed on the node that serves its slot, wherever that moves. */
export class ShardChannels implements SubscriptionRoute {
  readonly #owner: RouteOwner;
  readonly #host: BackendHost;
  readonly #router: Router;
  readonly #subscribers = new Map<ClusterNode, NodeSubscriber>();
  /** The last change of each slot. Changes take turns, since a redirection could reorder them. */
  readonly #turns = new Map<number, Promise<unknown>>();
  readonly #orphans: Name[] = [];
  readonly #nextRehoming = new Alarm(() => void this.#rehomeOrphans());
  #closed = false;

  constructor(owner: RouteOwner, host: BackendHost, router: Router) {
    this.#owner = owner;
    this.#host = host;
    this.#router = router;
  }

  carries(kind: Kind): boolean {
    return kind === 'shard';
  }

  /** One command may only name channels of one slot. */
  group(_kind: Kind, names: Name[]): Name[][] {
    const bySlot = new Map<number, Name[]>();
    for (const name of names) {
      const slot = keySlot(name);
      if (!bySlot.get(slot)?.push(name)) bySlot.set(slot, [name]);
    }
    return [...bySlot.values()];
  }

  subscribe(_kind: Kind, names: Name[]): Promise<unknown> {
    const slot = keySlot(names[0]);
    let subscriber: NodeSubscriber;
    const carrier = {
      carry: (node: ClusterNode, request: Request) =>
        this.#closed
          ? request.cancel(disconnects)
          : (subscriber = this.#subscriberAt(node)).link.dispatch(request),
    };
    const dispatch = (request: Request): void => {
      // At once, not when the promise resolves: the slot may leave again within the same read.
      request.whenSettled(
        (error) => error || names.forEach((name) => subscriber.channels.set(idOf(name), name)),
      );
      this.#router.send(request, slot, carrier);
    };
    return this.#inTurn(slot, () =>
      sendSubscription({ dispatch }, 'SSUBSCRIBE', names, this.#host.pending),
    );
  }

  unsubscribe(kind: Kind, names: Name[]): Promise<unknown> {
    const leave = (group: Name[]): Promise<unknown> =>
      Promise.all(
        [...this.#subscribers.values()].map(({ link, channels }) =>
          sendUnsubscribe(
            link,
            kind,
            group.filter((name) => channels.delete(idOf(name))),
          ),
        ),
      );
    return Promise.all(
      this.group(kind, names).map((group) => this.#inTurn(keySlot(group[0]), () => leave(group))),
    ).catch(ignore);
  }

  /** Not every server ends a subscription when it stops serving the slot, so the map has the say. */
  followMap(): void {
    const { slots } = this.#router.topology;
    for (const [node, { link, channels }] of this.#subscribers) {
      const strays = [...channels.values()].filter(
        (name) => (slots[keySlot(name)]?.master ?? node) !== node,
      );
      for (const name of strays) {
        channels.delete(idOf(name));
        this.#rehome(name);
      }
      void sendUnsubscribe(link, 'shard', strays);
    }
  }

  /** The node is gone, or its subscriber connection is. Its channels look for their slots anew. */
  abandon(node: ClusterNode, cause?: unknown): void {
    const subscriber = this.#subscribers.get(node);
    if (subscriber === undefined) return;
    this.#subscribers.delete(node);
    subscriber.link.destroy((mayHaveRun) => new SocketClosedUnexpectedlyError(cause, mayHaveRun));
    for (const name of subscriber.channels.values()) this.#rehome(name);
  }

  close(): void {
    this.#closed = true;
    this.#nextRehoming.clear();
    for (const { link } of this.#subscribers.values()) link.destroy();
  }

  #inTurn(slot: number, change: () => Promise<unknown>): Promise<unknown> {
    const result = (this.#turns.get(slot) ?? Promise.resolve())
      .then(() => this.#router.whenMapped())
      .then(change);
    const turn = result
      .catch(ignore)
      .then(() => this.#turns.get(slot) === turn && this.#turns.delete(slot)) as Promise<unknown>;
    this.#turns.set(slot, turn);
    return result;
  }

  #subscriberAt(node: ClusterNode): NodeSubscriber {
    let subscriber = this.#subscribers.get(node);
    if (subscriber !== undefined) return subscriber;
    const link = node.openLink('subscriber');
    link.events.on('link:down', ({ cause }) => this.abandon(node, cause));
    link.events.on('link:end', ({ cause }) => cause && this.abandon(node, cause));
    const channels = new Map<string, Name>();
    const receiver = this.#owner.receiver();
    link.attach({
      ...receiver,
      onPush: (type, frame) => {
        if (type !== 'sunsubscribe') return receiver.onPush(type, frame);
        if (frame[1] !== null && channels.delete(idOf(frame[1] as Name)))
          this.#rehome(frame[1] as Name);
      },
    });
    this.#subscribers.set(node, (subscriber = { link, channels }));
    return subscriber;
  }

  /** It gathers the channels that are orphaned together, so that each slot needs one command. */
  #rehome(name: Name, delay = 0): void {
    this.#orphans.push(name);
    this.#nextRehoming.ringBy(now() + delay);
  }

  async #rehomeOrphans(): Promise<void> {
    const names = this.#orphans.splice(0);
    if (this.#closed || this.#router.isClosed) return;
    for (const missed of await this.#owner.subscriptions.restore('shard', this, names))
      this.#rehome(missed, RETRY_PAUSE);
  }
}
