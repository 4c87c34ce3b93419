import { UNSUBSCRIBE, type Kind, type Name, type Subscriptions } from '@keyrail/pubsub';
import type { Link } from '../link/link';
import type { Receiver } from '../link/receiver';
import { DEFAULT_CALL } from '../request/call-settings';
import { send, type Target } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import type { PendingCount } from '../request/pending-count';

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
  /** The subscriptions end with their session, which may be a task's. */
  whenClosed(action: () => void): void;
}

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
