import { iterateMessages } from '@keyrail/pubsub';
import type { Kind, Listener, MessagesOptions, Name, Subscriptions } from '@keyrail/pubsub';

import type { HasContext } from '../client/context';
import { AbortError, invalidArgument, QueueFullError } from '../errors';
import type { Feature } from '../client/feature';
import { isOptions } from '../options/check';
import { warnUnknown } from '../options/ignored';
import type { Session } from '../session/session';
import { Subscriber } from '../session/subscriber';
import { InvalidationRoute } from './invalidations';
import { monitor } from './monitor';
import { openSession, sessionOf } from './session-of';

const METHODS: [Kind, string, string][] = [
  ['channel', 'subscribe', 'unsubscribe'],
  ['pattern', 'pSubscribe', 'pUnsubscribe'],
  ['shard', 'sSubscribe', 'sUnsubscribe'],
];

const MESSAGES_OPTIONS = ['channels', 'patterns', 'shardChannels', 'signal', 'highWaterMark'];

function subscriptionsOf(session: Session): Subscriptions {
  const backend = session.backend!;
  return (session.subscriptions ??= new Subscriber(session, (owner) => [
    ...(backend.surrender ? [new InvalidationRoute(session, owner)] : []),
    ...(backend.subscriptionRoutes?.(owner) ?? []),
  ]).subscriptions);
}

function members(): object {
  const all: Record<string, unknown> = {
    messages(this: HasContext, options: MessagesOptions = {}) {
      if (isOptions(options)) warnUnknown("messages()'s ", options, MESSAGES_OPTIONS);
      return iterateMessages(subscriptionsOf(openSession(this)), options, {
        aborted: (signal) => new AbortError(signal.reason),
        overflowed: (limit) =>
          new QueueFullError(`messages() fell more than its highWaterMark of ${limit} behind`),
      });
    },
  };
  const add = (name: string, method: unknown): unknown =>
    (all[name] = all[name.toUpperCase()] = method);
  add('monitor', async function (this: HasContext, listener: (line: string) => unknown) {
    if (typeof listener !== 'function') throw invalidArgument('monitor needs a listener');
    return monitor(openSession(this), listener);
  });
  for (const [kind, subscribe, unsubscribe] of METHODS) {
    add(
      subscribe,
      async function (
        this: HasContext,
        names: Name[],
        listener: Listener<boolean>,
        buffers?: boolean,
      ) {
        return subscriptionsOf(openSession(this)).subscribe(
          kind,
          names,
          listener,
          Boolean(buffers),
        );
      },
    );
    // A closed client has no subscriptions, so there is nothing to refuse.
    add(
      unsubscribe,
      async function (
        this: HasContext,
        names?: Name[],
        listener?: Listener<boolean>,
        buffers?: boolean,
      ) {
        return sessionOf(this).subscriptions?.unsubscribe(kind, names, listener, Boolean(buffers));
      },
    );
  }
  return all;
}

/** `subscribe` and its kin, `messages` and `monitor`. */
export const pubSub: Feature = { members: /* @__PURE__ */ members() };
