// The channels on which a server tells what has happened to its keys.
import type { Name } from '@keyrail/pubsub';

const CHANNEL = /^__((?:sub)?key(?:space|event)\w*)@\d+__:(.*)$/s;
const BEGINNINGS = [
  '__keyspace@',
  '__keyevent@',
  '__subkeyspace@',
  '__subkeyevent@',
  '__subkeyspaceitem@',
  '__subkeyspaceevent@',
];
/** A piece of a pattern that stands for one character, or else a star. */
const TOKEN = /\\.|\[(?:\\.|[^\]])*\]?|./gs;

export function isKeyspaceChannel(name: Name): boolean {
  return CHANNEL.test(String(name));
}

/** Whether a pattern may match such a channel, as `__key*__:*`, `*:expired` and `*` do. */
export function mayMatchKeyspace(pattern: Name): boolean {
  const tokens: string[] = String(pattern).match(TOKEN) ?? [];
  const star = tokens.indexOf('*');
  const head = star === -1 ? tokens : tokens.slice(0, star);
  const fits = (token: string, character: string): boolean =>
    /^[?[]/.test(token) || token.at(-1) === character;
  return BEGINNINGS.some(
    (beginning) =>
      (star !== -1 || head.length > beginning.length) &&
      head.slice(0, beginning.length).every((token, at) => fits(token, beginning[at])),
  );
}

/** The key that a notification speaks of. There is none if no server would have sent this. */
export function keyOfNotification(channel: Buffer, message: Buffer): Buffer | undefined {
  const [, kind, rest] = CHANNEL.exec(channel.toString('latin1')) ?? [];
  const toKey = (text: string): Buffer => Buffer.from(text, 'latin1');
  switch (kind) {
    case 'keyspace':
    case 'subkeyspace':
      return toKey(rest);
    case 'keyevent':
      return message;
    // `key\nfield`
    case 'subkeyspaceitem':
      return toKey(rest.split('\n', 1)[0]);
    // `event|key`
    case 'subkeyspaceevent':
      return toKey(rest.slice(rest.indexOf('|') + 1));
    // `length:key|fields`
    case 'subkeyevent':
      return message.subarray(message.indexOf(':') + 1).subarray(0, parseInt(String(message), 10));
  }
  return undefined;
}
