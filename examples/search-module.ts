// Typed methods of your own for a server module, here RediSearch 1.2 with its FT.ADD.
// They take the place of the built-in `client.ft`, which json-search.ts uses.
import { findRediSearch } from '@keyrail/test-utils';
import { createClient } from 'keyrail';
import { run, startServer } from './support';

type Fields = Record<string, string>;

export const ft = {
  create: {
    transformArguments: (index: string, schema: Record<string, 'TEXT' | 'NUMERIC' | 'TAG'>) => [
      'FT.CREATE',
      index,
      'SCHEMA',
      ...Object.entries(schema).flat(),
    ],
    transformReply: (reply: 'OK') => reply,
  },
  add: {
    transformArguments: (index: string, id: string, fields: Fields) => [
      'FT.ADD',
      index,
      id,
      1,
      'FIELDS',
      ...Object.entries(fields).flat(),
    ],
    transformReply: (reply: 'OK') => reply,
  },
  search: {
    // So it is sent again if the connection is lost.
    readOnly: true,
    transformArguments: (index: string, query: string) => ['FT.SEARCH', index, query],
    transformReply: ([total, ...hits]: [number, ...unknown[]]) => ({
      total,
      documents: toPairs<string[]>(hits).map(([id, fields]) => ({
        id,
        fields: Object.fromEntries(toPairs<string>(fields)),
      })),
    }),
  },
};

function toPairs<Value>(flat: unknown[]): [string, Value][] {
  return Array.from({ length: flat.length / 2 }, (_, at) => [
    flat[2 * at] as string,
    flat[2 * at + 1] as Value,
  ]);
}

async function main(): Promise<void> {
  const { url } = await startServer({
    flavor: 'redis-7.0',
    args: ['--loadmodule', await findRediSearch()],
  });
  const client = await createClient({ url, modules: { ft } }).connect();

  await client.ft.create('drinks', { name: 'TEXT', price: 'NUMERIC' });
  await client
    .pipeline()
    .ft.add('drinks', 'drink:1', { name: 'green tea', price: '3' })
    .ft.add('drinks', 'drink:2', { name: 'smoked black tea', price: '7' })
    .ft.add('drinks', 'drink:3', { name: 'black coffee', price: '4' })
    .exec();

  const { total, documents } = await client.ft.search('drinks', 'tea @price:[0 5]');
  console.log(`${total} tea for 5 or less:`, documents);
  await client.close();
}

if (require.main === module) run(main);
