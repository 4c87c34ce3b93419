import type { Kind, Listener, Name, Subscriptions } from './subscriptions';
import { invalidArgument } from './support';

export interface MessagesOptions {
  channels?: Name | readonly Name[];
  patterns?: Name | readonly Name[];
  shardChannels?: Name | readonly Name[];
  /** Aborting it makes the iterator throw. */
  signal?: AbortSignal;
  /** How many messages the consumer may fall behind before the iterator throws. Default 65,536. */
  highWaterMark?: number;
}

export interface Message {
  channel: string;
  message: string;
  /** The pattern that matched, if the message came through one. */
  pattern?: string;
}

/** The errors that end an iteration. They belong to the client, which this package does not know. */
interface Failures {
  aborted(signal: AbortSignal): Error;
  overflowed(highWaterMark: number): Error;
}

/**
 * Subscribes at once and yields the messages in order. When it has to stop, it first yields all
 * that it holds and then throws, so the consumer knows exactly where the loss begins.
 */
export function iterateMessages(
  subscriptions: Subscriptions,
  {
    channels = [],
    patterns = [],
    shardChannels = [],
    signal,
    highWaterMark = 65_536,
  }: MessagesOptions,
  failures: Failures,
): AsyncGenerator<Message, void> {
  let incoming: Message[] = [];
  let backlog = 0;
  let end: { error: unknown } | undefined;
  let wake: (() => void) | undefined;
  let unsubscribed: Promise<unknown> | undefined;

  const receive = (message: Message): void => {
    if (backlog >= highWaterMark) return stop(failures.overflowed(highWaterMark));
    backlog++;
    incoming.push(message);
    wake?.();
  };
  const direct: Listener = (message, channel) => receive({ channel, message });
  const sources = [
    ['channel', channels, direct],
    ['shard', shardChannels, direct],
    ...[...new Set([patterns].flat())].map((name) => {
      const pattern = String(name);
      const listener: Listener = (message, channel) => receive({ channel, message, pattern });
      return ['pattern', name, listener];
    }),
  ] as [Kind, Name | Name[], Listener<boolean>][];

  const abort = (): void => stop(failures.aborted(signal!));
  function stop(error?: unknown): void {
    if (end) return;
    end = { error };
    signal?.removeEventListener('abort', abort);
    unsubscribed = Promise.allSettled(
      sources.map((source) => subscriptions.unsubscribe(...source)),
    );
    wake?.();
  }

  async function* read(): AsyncGenerator<Message, void> {
    while (backlog > 0 || !end) {
      if (backlog === 0) await new Promise<void>((resolve) => (wake = resolve));
      wake = undefined;
      const batch = incoming;
      incoming = [];
      for (const message of batch) {
        if (signal?.aborted) throw failures.aborted(signal);
        backlog--;
        yield message;
      }
    }
    if (end.error) throw end.error;
  }

  if (!(highWaterMark >= 1)) throw invalidArgument('highWaterMark must be at least 1');
  if (signal && typeof signal.addEventListener !== 'function')
    throw invalidArgument("signal must be an AbortSignal, such as an AbortController's signal");
  if ([channels, patterns, shardChannels].flat().length === 0) {
    throw invalidArgument('messages() needs channels, patterns or shardChannels');
  }
  if (signal?.aborted) {
    abort();
  } else {
    signal?.addEventListener('abort', abort);
    for (const source of sources) subscriptions.subscribe(...source, false, stop).catch(stop);
  }

  // A generator's own `finally` would not do: it never runs if the end precedes the first `next`, and
  // a generator that waits for a message takes neither `return` nor `throw` until one has come.
  const iterator = read();
  for (const ending of ['return', 'throw'] as const) {
    const finish = iterator[ending].bind(iterator);
    iterator[ending] = async (value: never) => {
      stop();
      await unsubscribed;
      return finish(value);
    };
  }
  return iterator;
}
