import type { Client } from '@keyrail/client';
import { sessionOf } from '@keyrail/client/node-redis';
import type { Observer } from './observer';

type Listener = (message: unknown, channel: unknown) => unknown;
type Change = (this: Client, names: unknown, listener?: Listener, buffers?: boolean) => unknown;

const METHODS = [
  'subscribe',
  'unsubscribe',
  'pSubscribe',
  'pUnsubscribe',
  'sSubscribe',
  'sUnsubscribe',
];

/** Shows the observer each message. A listener has one stand-in, by which it is also removed. */
export function withObservedMessages(Layered: typeof Client, observer: Observer): typeof Client {
  if (observer.message === undefined) return Layered;
  const members = Layered.prototype as unknown as Record<string, Change>;
  const [plain, sharded] = [0, 1].map(() => new WeakMap<object, WeakMap<Listener, Listener>>());

  for (const name of METHODS) {
    const change = members[name];
    const isSharded = /^s[A-Z]/.test(name);
    const byClient = isSharded ? sharded : plain;
    members[name] = members[name.toUpperCase()] = function (names, listener, buffers) {
      if (typeof listener !== 'function') return change.call(this, names, listener, buffers);
      const client = sessionOf(this).client;
      const standIns = byClient.get(client) ?? new WeakMap<Listener, Listener>();
      const standIn: Listener =
        standIns.get(listener) ??
        ((message, channel) => {
          observer.message!(client, channel, isSharded);
          return listener(message, channel);
        });
      byClient.set(client, standIns.set(listener, standIn));
      return change.call(this, names, standIn, buffers);
    };
  }
  return Layered;
}
