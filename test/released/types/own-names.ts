// Compiled, never run: a user's own name wins over a member, a command or a pack of Keyrail's.
import { createClient, createClientPool, createCluster, createSentinel } from 'keyrail';
import { commandOptions, defineScript, type CommandParser, type RedisClientType } from 'keyrail';
import * as v4 from 'keyrail/v4';
import { exactly } from '../../package/types/exactly';

const mine = {
  parseCommand: (parser: CommandParser, id: number) => parser.push(String(id)),
  transformReply: () => 'mine' as const,
};
const script = defineScript({ ...mine, SCRIPT: '', NUMBER_OF_KEYS: 0 });
const own = {
  scripts: { acquire: script, createPool: script, isWatching: script, delEx: script, ts: script },
  modules: { json: { get: mine, more: mine }, shards: { list: mine } },
  functions: { ft: { search: mine } },
  commands: { getMasters: mine },
};
const sentinels = { name: 'main', sentinelRootNodes: [] };

const client = createClient(own);
const pool = createClientPool(own);
const cluster = createCluster({ ...own, rootNodes: [] });
const sentinel = createSentinel({ ...own, ...sentinels });

export async function calls() {
  exactly<'mine'>()(await client.acquire(1));
  exactly<'mine'>()(await client.acquire(commandOptions({ asap: true }), 1));
  exactly<'mine'>()(await client.isWatching(1));
  exactly<'mine'>()(await client.shards.list(1));
  exactly<'mine'>()(await client.delEx(1));
  exactly<'mine'>()(await client.ts(1));
  exactly<'mine'>()(await client.json.get(1));
  exactly<'mine'>()(await client.json.more(1));
  exactly<'mine'>()(await client.asap().withTypeMapping({}).createPool(1));
  exactly<'mine'>()(await pool.execute((lease) => lease.ft.search(1)));
  exactly<'mine'>()(await cluster.getMasters(1));
  exactly<'mine'>()(await sentinel.acquire(1));
  exactly<'mine'>()(await v4.createClient(own).acquire(1));
  exactly<['mine', 'mine', 'mine', string | null]>()(
    await client.multi().acquire(1).delEx(1).json.get(1).get('key').exec(),
  );
  // @ts-expect-error The built-in command is gone.
  client.delEx('key');
  // @ts-expect-error So is the pack's.
  client.json.get('key');
  // @ts-expect-error In a batch too.
  client.multi().json.del('key');
}

declare const replies: [ReturnType<typeof client.delEx>, ReturnType<typeof client.json.get>];
exactly<Promise<'mine'>>()(replies[Number()]);

export async function sameArguments() {
  const bare = defineScript({ ...mine, SCRIPT: '', parseCommand: () => {} });
  exactly<'mine'>()(await createSentinel({ ...sentinels, scripts: { acquire: bare } }).acquire());
  exactly<'mine'>()(await createClient({ scripts: { createPool: bare } }).createPool());
}

export const fitting: RedisClientType[] = [client, pool, cluster, sentinel];
export const named: RedisClientType<typeof own.modules, typeof own.functions> = client;
