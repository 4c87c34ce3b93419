import { SUBSCRIBE, Subscriptions, UNSUBSCRIBE } from '@keyrail/pubsub';
import type { Kind, Name, Transport } from '@keyrail/pubsub';
import { ErrorReply } from '../errors';
import type { Link } from '../link/link';
import { DEFAULT_CALL } from '../request/call-settings';
import { send, type Target } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import type { PendingCount } from '../request/pending-count';
import { hasCode } from '../request/refusal';
import { ignore } from '../request/request';
import { AS_BUFFERS, AS_STRINGS } from '../resp/decoding';
import type { Backend } from './backend';
import { inTurn } from './in-turn';
import type { RouteOwner, SubscriptionRoute, SubscriptionRoutes } from './subscription-route';

/** Where a server publishes the invalidations that were redirected to a connection. */
export const INVALIDATIONS = '__redis__:invalidate';

const KINDS = Object.keys(SUBSCRIBE) as Kind[];
const TRAILING_PING = toOperation('ping', { isTrailingPing: true, mustBeSent: true });

export function sendSubscription(
  target: Target,
  verb: string,
  names: Name[],
  pending?: PendingCount,
): Promise<unknown> {
  const operation = toOperation(verb, {
    // It is as harmless to send again as a read is.
    readOnly: true,
    mustBeSent: true,
    confirmedBy: verb.toLowerCase(),
    shardChannel: 1,
  });
  return send(target, [verb, ...names], operation, pending && { ...DEFAULT_CALL, pending });
}

export async function sendUnsubscribe(link: Link, kind: Kind, names: Name[]): Promise<void> {
  // A node that loses a slot confirms its channels unasked, and then redirects the real command.
  // One channel a command, with a PING behind it, keeps such a late error from another's place.
  const sent = (kind === 'shard' ? names.map((name) => [name]) : [names]).flatMap((group) => [
    sendSubscription(link, UNSUBSCRIBE[kind], group),
    kind === 'shard' && send(link, ['PING'], TRAILING_PING),
  ]);
  const answered = Promise.allSettled(sent);
  if (link.isReady) await answered;
}

/** Takes each of a client's subscriptions to the server, by the first route that carries it. */
export class Subscriber implements Transport, RouteOwner {
  readonly subscriptions: Subscriptions = new Subscriptions(this);
  readonly #host: Backend;
  readonly #routes: SubscriptionRoute[];

  constructor(host: Backend, createRoutes: SubscriptionRoutes | undefined) {
    this.#host = host;
    this.#routes = [...(createRoutes?.(this) ?? []), this.#overOneLink()];
  }

  /** Like a command, it waits for an `auth()` that was called before it. */
  subscribe(kind: Kind, names: Name[]): Promise<unknown> {
    return inTurn(this.#host, () => this.#routeOf(kind, names[0]).subscribe(kind, names));
  }

  unsubscribe(kind: Kind, names: Name[]): Promise<unknown> {
    const leave = (): Promise<unknown> =>
      Promise.all(this.#byRoute(kind, names).map(([route, own]) => route.unsubscribe(kind, own)));
    return inTurn(this.#host, leave, { mustBeSent: true }).catch(ignore);
  }

  group(kind: Kind, names: Name[]): Name[][] {
    return this.#byRoute(kind, names).flatMap(([route, own]) => route.group?.(kind, own) ?? [own]);
  }

  isRefusal(error: unknown): boolean {
    const passes = hasCode(error, 'BUSY', 'LOADING', 'CLUSTERDOWN', 'TRYAGAIN');
    return !passes && (error as Error) instanceof ErrorReply;
  }

  report(error: unknown): void {
    this.#host.report(error);
  }

  receiver(route?: SubscriptionRoute): ReturnType<RouteOwner['receiver']> {
    const { subscriptions } = this;
    return {
      pushDecoding: () => (subscriptions.needsBuffers ? AS_BUFFERS : AS_STRINGS),
      onPush: (type, frame) => {
        // RESP3 has a push of its own for what RESP2 publishes on that channel.
        if (type !== 'invalidate') subscriptions.deliver(type, frame as Name[]);
        else subscriptions.deliver('message', [type, INVALIDATIONS, frame[1]] as Name[]);
      },
      restore: async (connection) => {
        const subscribe = async (kind: Kind, names: Name[]): Promise<unknown> =>
          this.#routeOf(kind, names[0]) === route &&
          sendSubscription(connection, SUBSCRIBE[kind], names);
        const missed = await Promise.all(
          KINDS.map((kind) => (route ? subscriptions.restore(kind, { subscribe }) : [])),
        );
        if (missed.flat().length > 0) throw new Error('The subscriptions could not be restored');
      },
    };
  }

  #routeOf(kind: Kind, name: Name): SubscriptionRoute {
    return this.#routes.find((route) => route.carries(kind, name))!;
  }

  #byRoute(kind: Kind, names: Name[]): [SubscriptionRoute, Name[]][] {
    const groups = new Map<SubscriptionRoute, Name[]>();
    for (const name of names) {
      const route = this.#routeOf(kind, name);
      if (!groups.get(route)?.push(name)) groups.set(route, [name]);
    }
    return [...groups];
  }

  /** The usual route: one link, which is obtained on first need. */
  #overOneLink(): SubscriptionRoute {
    let link: Link | undefined;
    const route: SubscriptionRoute = {
      carries: () => true,
      subscribe: (kind, names) => {
        if (link === undefined) {
          link = this.#host.subscriberLink();
          link.attach(this.receiver(route));
        }
        return sendSubscription(link, SUBSCRIBE[kind], names, this.#host.pending);
      },
      unsubscribe: async (kind, names) => link && sendUnsubscribe(link, kind, names),
    };
    return route;
  }
}
