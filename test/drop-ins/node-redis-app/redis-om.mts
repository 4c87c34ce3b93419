import { Client, Schema } from 'redis-om';

const client = await new Client().open(process.argv[2]);
const fields = { title: { type: 'text' }, year: { type: 'number' } } as const;
const albums = client.fetchRepository(new Schema('album', fields, { dataStructure: 'HASH' }));
await albums.save('1', { title: 'Kind of Blue', year: 1959 });
await albums.expire('1', 60);
const seen: unknown[] = [await albums.fetch('1')];
await albums.remove('1');
seen.push(await albums.fetch('1'));
await client.close();
console.log(JSON.stringify(seen));
