import { SocketClosedUnexpectedlyError } from '@keyrail/client';
import {
  disconnects,
  ignore,
  Link,
  sendSubscription,
  sendUnsubscribe,
} from '@keyrail/client/backend';
import type { Backend, Request, RouteOwner, SubscriptionRoute } from '@keyrail/client/backend';
import type { Kind, Name } from '@keyrail/pubsub';
import { keySlot } from '../key-slot';
import type { ClusterNode } from '../topology/node';
import type { Router } from '../routing/router';

/** A node's subscriber connection, and the channels that it is subscribed to. */
interface Post {
  readonly link: Link;
  readonly channels: Map<string, Name>;
}

const idOf = (name: Name): string => Buffer.from(name).toString('latin1');

/** Keeps each shard channel subscribed on the node that serves its slot, wherever that moves. */
export class ShardChannels implements SubscriptionRoute {
  readonly #owner: RouteOwner;
  readonly #backend: Backend;
  readonly #router: Router;
  readonly #whenMapped: () => Promise<void>;
  readonly #posts = new Map<ClusterNode, Post>();
  /** The last change of each slot. Changes take turns, since a redirection could reorder them. */
  readonly #turns = new Map<number, Promise<unknown>>();
  readonly #orphans: Name[] = [];
  #closed = false;

  constructor(
    owner: RouteOwner,
    backend: Backend,
    router: Router,
    whenMapped: () => Promise<void>,
  ) {
    this.#owner = owner;
    this.#backend = backend;
    this.#router = router;
    this.#whenMapped = whenMapped;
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
    let post: Post;
    const carrier = {
      carry: (node: ClusterNode, request: Request) =>
        this.#closed
          ? request.cancel(disconnects)
          : (post = this.#postAt(node)).link.dispatch(request),
    };
    const dispatch = (request: Request): void => {
      // At once, not when the promise resolves: the slot may leave again within the same read.
      request.whenSettled(
        (error) => error || names.forEach((name) => post.channels.set(idOf(name), name)),
      );
      this.#router.send(request, slot, carrier);
    };
    return this.#inTurn(slot, () =>
      sendSubscription({ dispatch }, 'SSUBSCRIBE', names, this.#backend.pending),
    );
  }

  unsubscribe(kind: Kind, names: Name[]): Promise<unknown> {
    const leave = (group: Name[]): Promise<unknown> =>
      Promise.all(
        [...this.#posts.values()].map(({ link, channels }) =>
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

  /** The node is gone, or its subscriber connection is. Its channels look for their slots anew. */
  abandon(node: ClusterNode, cause?: unknown): void {
    const post = this.#posts.get(node);
    if (post === undefined) return;
    this.#posts.delete(node);
    post.link.destroy((mayHaveRun) => new SocketClosedUnexpectedlyError(cause, mayHaveRun));
    for (const name of post.channels.values()) this.#rehome(name);
  }

  close(): void {
    this.#closed = true;
    for (const { link } of this.#posts.values()) link.destroy();
  }

  #inTurn(slot: number, change: () => Promise<unknown>): Promise<unknown> {
    const result = (this.#turns.get(slot) ?? Promise.resolve()).then(this.#whenMapped).then(change);
    const turn = result
      .catch(ignore)
      .then(() => this.#turns.get(slot) === turn && this.#turns.delete(slot)) as Promise<unknown>;
    this.#turns.set(slot, turn);
    return result;
  }

  #postAt(node: ClusterNode): Post {
    let post = this.#posts.get(node);
    if (post !== undefined) return post;
    const onLost = (cause: unknown): void => this.abandon(node, cause);
    const link = new Link(
      this.#backend,
      { ...node.settings, tracking: false },
      {
        onDown: onLost,
        onGiveUp: onLost,
      },
    );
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
    this.#posts.set(node, (post = { link, channels }));
    return post;
  }

  /** It gathers the channels that are orphaned together, so that each slot needs one command. */
  #rehome(name: Name): void {
    if (this.#orphans.push(name) > 1) return;
    setImmediate(async () => {
      const names = this.#orphans.splice(0);
      if (this.#closed || this.#router.isClosed) return;
      for (const missed of await this.#owner.subscriptions.restore('shard', this, names)) {
        setTimeout(() => this.#rehome(missed), 100).unref();
      }
    });
  }
}
