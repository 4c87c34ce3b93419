import { Client, Schema } from 'redis-om';

const client = await new Client().open(process.argv[2]);
const albums = client.fetchRepository(
  new Schema('album', { title: { type: 'text' }, year: { type: 'number', sortable: true } }),
);
await albums.createIndex();
await albums.save('1', { title: 'Kind of Blue', year: 1959 });
const found = await albums.search().where('year').lt(1960).sortAscending('year').return.page(0, 5);
console.log(JSON.stringify([await albums.fetch('1'), found]));
await client.close();
