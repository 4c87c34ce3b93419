import { SUBSCRIBE, Subscriptions } from '@keyrail/pubsub';
import type { Kind, Name, Transport } from '@keyrail/pubsub';
import { sendSubscription, sendUnsubscribe } from '../backend/subscription-route';
import type { RouteOwner, SubscriptionRoute } from '../backend/subscription-route';
import { ErrorReply } from '../errors';
import type { Link } from '../link/link';
import type { OperationFacts } from '../request/operation';
import { ignore } from '../request/request';
import { AS_BUFFERS, AS_STRINGS } from '../resp/decoding';
import { inTurn } from './in-turn';
import type { Session } from './session';
import { CHANGE, SubscriptionOrder } from './subscription-order';

/** Where a server publishes the invalidations that were redirected to a connection. */
export const INVALIDATIONS = '__redis__:invalidate';

/** The refusals that no later attempt will change. Any other may pass, as OOM and BUSY do. */
const FINAL =
  /^(NOPERM|CROSSSLOT|MOVED|ERR .*(unknown command|unsupported|not (allowed|supported)|disabled))/i;

const KINDS = Object.keys(SUBSCRIBE) as Kind[];

/** Takes each of a client's subscriptions to the server, by the first route that carries it. */
export class Subscriber implements Transport, RouteOwner {
  readonly subscriptions: Subscriptions = new Subscriptions(this);
  readonly #session: Session;
  readonly #routes: SubscriptionRoute[];
  #order!: SubscriptionOrder;

  constructor(session: Session, createRoutes: (owner: RouteOwner) => SubscriptionRoute[]) {
    this.#session = session;
    session.whenClosed(
      session.interpose((next) => (this.#order = new SubscriptionOrder(session, next))),
    );
    this.#routes = [...createRoutes(this), this.#overOneLink()];
  }

  whenClosed(action: () => void): void {
    this.#session.whenClosed(action);
  }

  /** Like a command, it waits for an `auth()` that was called before it. */
  subscribe(kind: Kind, names: Name[]): Promise<unknown> {
    return this.#inTurn(() => this.#routeOf(kind, names[0]).subscribe(kind, names));
  }

  unsubscribe(kind: Kind, names: Name[]): Promise<unknown> {
    const leave = (): Promise<unknown> =>
      Promise.all(this.#byRoute(kind, names).map(([route, own]) => route.unsubscribe(kind, own)));
    return this.#inTurn(leave, { mustBeSent: true }).catch(ignore);
  }

  group(kind: Kind, names: Name[]): Name[][] {
    return this.#byRoute(kind, names).flatMap(([route, own]) => route.group?.(kind, own) ?? [own]);
  }

  isRefusal(error: unknown): boolean {
    return error instanceof ErrorReply && FINAL.test(error.message);
  }

  report(error: unknown): void {
    this.#session.report(error);
  }

  receiver(route?: SubscriptionRoute): ReturnType<RouteOwner['receiver']> {
    const { subscriptions } = this;
    const { events } = this.#session;
    return {
      pushDecoding: () => (subscriptions.needsBuffers ? AS_BUFFERS : AS_STRINGS),
      onPush: (type, frame) => {
        if (events.isHeard('message') && type.endsWith('message'))
          events.emit('message', { channel: frame.at(-2) as Name, isSharded: type === 'smessage' });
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

  #inTurn(change: () => Promise<unknown>, facts?: OperationFacts): Promise<unknown> {
    return inTurn(this.#session, () => this.#order.track(change()), facts, CHANGE);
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
          const backend = this.#session.backend!;
          link = backend.subscriberLink?.() ?? backend.openLink('subscriber');
          link.attach(this.receiver(route));
        }
        return sendSubscription(link, SUBSCRIBE[kind], names, this.#session.pending);
      },
      unsubscribe: async (kind, names) => link && sendUnsubscribe(link, kind, names),
    };
    return route;
  }
}
