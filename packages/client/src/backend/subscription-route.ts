import type { Kind, Name, Subscriptions } from '@keyrail/pubsub';
import type { Receiver } from '../link/link-types';

/** One way for subscriptions to reach their server. Calls take effect in the order they are made. */
export interface SubscriptionRoute {
  carries(kind: Kind, name: Name): boolean;
  subscribe(kind: Kind, names: Name[]): Promise<unknown>;
  unsubscribe(kind: Kind, names: Name[]): Promise<unknown>;
  /** Parts names that cannot share a command. */
  group?(kind: Kind, names: Name[]): Name[][];
}

/** What a route needs of the subscriptions that it serves. */
export interface RouteOwner {
  readonly subscriptions: Subscriptions;
  /** Feeds a link's messages to the subscriptions. It restores those of `route`, if one is given. */
  receiver(route?: SubscriptionRoute): Required<Omit<Receiver, 'onLine'>>;
}

/** Makes the routes that a kind of backend has beside its subscriber's link. */
export type SubscriptionRoutes = (owner: RouteOwner) => SubscriptionRoute[];
