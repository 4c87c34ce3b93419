// Compiled, never run.
import { createClient, createCluster, defineScript, RESP_TYPES } from 'keyrail';
import type { CommandParser, RedisClientType } from 'keyrail';
import { GET, HGETALL, SET } from 'keyrail/commands';
import * as core from 'keyrail/core';
import { exactly } from './exactly.js';

const scripts = {
  add: defineScript({
    SCRIPT: 'return redis.call("INCRBY", KEYS[1], ARGV[1])',
    NUMBER_OF_KEYS: 1,
    transformArguments: (key: string, amount: number) => [key, amount],
    transformReply: (reply: number) => reply,
  }),
};
const modules = {
  bloom: {
    has: {
      parseCommand(parser: CommandParser, key: string) {
        parser.push('BF.EXISTS');
        parser.pushKey(key);
      },
      transformReply: { 2: (reply: number) => reply === 1, 3: (reply: boolean) => reply },
    },
  },
};
const functions = {
  library: {
    greet: {
      NUMBER_OF_KEYS: 0,
      transformArguments: (name: string) => [name],
      transformReply: (reply: string) => ({ greeting: reply }),
    },
  },
};

export const client = createClient({ modules, functions, scripts });
export const small = core.createClient({
  commands: { get: GET, set: SET, hGetAll: HGETALL },
  features: [core.pubSub],
});

export async function extensions() {
  exactly<number>()(await client.add('key', 1));
  exactly<boolean>()(await client.bloom.has('key'));
  exactly<{ greeting: string }>()(await client.library.greet('Ada'));
  exactly<[number, boolean, string | null]>()(
    await client.multi().add('key', 1).bloom.has('key').get('key').exec(),
  );
  exactly<number>()(await client.duplicate().executeIsolated((lease) => lease.add('key', 1)));
  exactly<number>()(await createCluster({ rootNodes: [], scripts }).add('key', 1));
  const named: RedisClientType<typeof modules, typeof functions, typeof scripts> = client;
  const plain: RedisClientType = client;
  // @ts-expect-error The amount is a number.
  named.add('key', '1');
  // @ts-expect-error This type has no scripts.
  plain.add('key', 1);
  // @ts-expect-error A script comes from defineScript.
  createClient({ scripts: { add: { SCRIPT: 'return 1' } } });
}

export async function chosenCommands() {
  exactly<string | null>()(await small.get('key'));
  exactly<Record<string, Buffer>>()(
    await small.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }).hGetAll('key'),
  );
  exactly<[string | null]>()(await small.multi().get('key').exec());
  exactly<string | null>()(
    await core.createCluster({ rootNodes: [], commands: { get: GET } }).get('key'),
  );
  const named: core.RedisClientType<core.None, core.None, { get: typeof GET }> = small;
  // @ts-expect-error It was not given this command.
  named.incr('key');
  // @ts-expect-error There is no such option.
  small.set('key', 'value', { ex: 5 });
}
