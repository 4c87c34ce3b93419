// Nothing runs or imports this: it is a test for `npm run typecheck`.
import { Redis, type Callback, type ChainableCommander, type Cluster } from '.';
import type { CommandName } from '../shared/command-names';
import type { Replies } from './replies';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

export async function program(redis: Redis, cluster: Cluster): Promise<void> {
  is<string | null>()(await redis.get('k'));
  is<string | null>()(await redis.get('k', undefined as Callback<string | null> | undefined));
  is<Buffer | null>()(await cluster.getBuffer('k'));
  is<number>()(await redis.hset('h', { f: 1 }));
  is<'OK'>()(await redis.mset(new Map([['k', 'v']])));
  is<Record<string, string>>()(await redis.hgetall('h'));
  is<(string | null)[]>()(await redis.mget(['a', 'b']));
  is<string | null>()(await redis.lpop('l'));
  is<string[] | null>()(await redis.lpop('l', 2));
  is<'OK'>()(await redis.set('k', 'v', 'EX', 5));
  is<'OK' | null>()(await redis.set('k', 'v', 'PX', 5, 'NX'));
  is<string | null>()(await redis.set('k', 'v', 'GET'));
  is<number>()(await redis.zadd('z', 1, 'm'));
  is<string | null>()(await redis.zadd('z', 'NX', 'INCR', 1, 'm'));
  is<number[]>()(await redis.lpos('l', 'a', 'RANK', -1, 'COUNT', 2));
  is<Buffer | null>()(await redis.clientBuffer('getname'));
  is<string[]>()(await redis.config('GET', 'maxmemory'));
  is<[rank: number, score: string] | null>()(await redis.zrank('z', 'm', 'WITHSCORE'));
  is<'PONG'>()(await redis.ping());
  is<'OK'>()(await redis.quit());
  // Every command that Keyrail knows has the type of its reply.
  is<never>()(null as unknown as Exclude<CommandName, keyof Replies<string>>);
  is<unknown>()(await redis.call('JSON.GET', 'k'));
  is<number>()(await redis.subscribe('a', 'b'));
  is<ChainableCommander>()(redis.multi().set('k', 'v', 'EX', 5).getBuffer('k'));
  is<'OK'>()(await redis.multi({ pipeline: false }));
  is<Redis[]>()(new Redis.Cluster([7000]).nodes('master'));

  await redis.incrby('n', 2, (_error, reply) => is<number | undefined>()(reply));
  await redis.hset('h', 'f', 1, (_error, reply) => is<number | undefined>()(reply));
  await redis.set('k', 'v', (_error, reply) => is<'OK' | undefined>()(reply));
  await redis.set('k', 'v', 'GET', (_error, reply) => is<string | null | undefined>()(reply));
  await redis.lpop('l', (_error, reply) => is<string | null | undefined>()(reply));
  redis.once('message', (channel) => is<string>()(channel));
  redis.on('messageBuffer', (channel) => is<Buffer>()(channel));
  redis.on('reconnecting', (delay: number) => delay);
  cluster.on('+node', (node: Redis) => node.options.host);

  redis.duplicate({ keyrail: { clientSideCache: true, commandOptions: { exactlyOnce: true } } });
  cluster.duplicate([], { keyrail: { availabilityZone: 'a' }, scaleReads: ([node]) => node });
  // @ts-expect-error The methods say whether they give Buffers.
  redis.duplicate({ keyrail: { commandOptions: { returnBuffers: true } } });
  // @ts-expect-error Names are in lower case.
  await redis.hGetAll('h');
  // @ts-expect-error An object would be sent as '[object Object]'.
  await redis.set('k', { a: 1 });
}
