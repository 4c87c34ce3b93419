import {
  SUBSCRIBE,
  Subscriptions,
  UNSUBSCRIBE,
  type Kind,
  type Name,
  type Transport,
} from '@keyrail/pubsub';
import type { Link } from '../link/link';
import type { Receiver } from '../link/link-types';
import { DEFAULT_CALL } from '../request/call-settings';
import type { Dispatcher } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import { ignore, send } from '../request/request';
import type { PendingCount } from '../request/pending-count';
import { ErrorReply } from '../errors';
import { AS_BUFFERS, AS_STRINGS } from '../resp/decoding';

type Target = Pick<Dispatcher, 'dispatch'>;

const TRAILING_PING = toOperation('ping', { isTrailingPing: true });

export function sendSubscription(
  target: Target,
  verb: string,
  names: Name[],
  pending?: PendingCount,
): Promise<unknown> {
  // It is as harmless to send again as a read is.
  const facts = { readOnly: true, confirmedBy: verb.toLowerCase(), shardChannel: 1 };
  return send(
    target,
    [verb, ...names],
    toOperation(verb, facts),
    pending && { ...DEFAULT_CALL, pending },
  );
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

export function isRefusal(error: unknown): boolean {
  return error instanceof ErrorReply && !/^(BUSY|LOADING|CLUSTERDOWN|TRYAGAIN)$/.test(error.code);
}

/** Feeds a link's messages to the subscriptions, and restores the given kinds when it reconnects. */
export function toReceiver(
  subscriptions: Subscriptions,
  kinds: Kind[],
): Required<Omit<Receiver, 'onLine'>> {
  return {
    pushDecoding: () => (subscriptions.needsBuffers ? AS_BUFFERS : AS_STRINGS),
    onPush: (type, frame) => subscriptions.deliver(type, frame as Name[]),
    async restore(connection) {
      const via: Pick<Transport, 'subscribe'> = {
        subscribe: (kind, names) => sendSubscription(connection, SUBSCRIBE[kind], names),
      };
      const missed = await Promise.all(kinds.map((kind) => subscriptions.restore(kind, via)));
      if (missed.flat().length > 0) throw new Error('The subscriptions could not be restored');
    },
  };
}

interface SubscriberHost {
  readonly pending: PendingCount;
  report(error: unknown): void;
}

/**
 * Subscriptions over one link, which is obtained on first need. With `shards`, shard channels take
 * that way instead.
 */
export function subscribeOver(
  host: SubscriberHost,
  obtainLink: () => Link,
  shards?: Pick<Transport, 'subscribe' | 'unsubscribe' | 'group'>,
): Subscriptions {
  let link: Link | undefined;
  const subscriptions: Subscriptions = new Subscriptions({
    subscribe(kind, names) {
      if (shards && kind === 'shard') return shards.subscribe(kind, names);
      if (link === undefined) {
        link = obtainLink();
        link.attach(
          toReceiver(
            subscriptions,
            shards ? ['channel', 'pattern'] : ['channel', 'pattern', 'shard'],
          ),
        );
      }
      return sendSubscription(link, SUBSCRIBE[kind], names, host.pending);
    },
    unsubscribe: (kind, names) =>
      shards && kind === 'shard'
        ? shards.unsubscribe(kind, names)
        : sendUnsubscribe(link!, kind, names).catch(ignore),
    group: (kind, names) => (kind === 'shard' && shards?.group?.(kind, names)) || [names],
    isRefusal,
    report: (error) => host.report(error),
  });
  return subscriptions;
}
