// Stores JSON documents, and finds them by their text and by a vector.
//
// It needs a server with the JSON and Search modules, such as Redis 8: name an empty one in
// KEYRAIL_MODULE_SERVER. Without that it talks to a replay of what such a server has answered to
// these very calls, so a call that you change will fail there.
import { findLiveServer, startReplay } from '@keyrail/test-utils';
import { createClient, SCHEMA_FIELD_TYPE } from 'keyrail';
import { run } from './support';

interface Drink {
  name: string;
  price: number;
  /** How sweet, bitter and sour it is. A real program has a model's embedding here. */
  taste: number[];
}

const DRINKS: Drink[] = [
  { name: 'green tea', price: 3, taste: [0.25, 0.5, 0] },
  { name: 'smoked black tea', price: 7, taste: [0, 1, 0] },
  { name: 'lemonade', price: 4, taste: [1, 0, 0.75] },
];

run(async () => {
  const live = await findLiveServer(['ReJSON', 'search']);
  console.log(live ? 'On a live server' : 'On recorded replies, as no module server is named');
  const { url } = live ?? (await startReplay('example'));
  const client = await createClient({ url }).connect();

  await client.ft.create(
    'drinks',
    {
      '$.name': { type: SCHEMA_FIELD_TYPE.TEXT, AS: 'name' },
      '$.price': { type: SCHEMA_FIELD_TYPE.NUMERIC, AS: 'price' },
      '$.taste': {
        type: SCHEMA_FIELD_TYPE.VECTOR,
        AS: 'taste',
        ALGORITHM: 'FLAT',
        TYPE: 'FLOAT32',
        DIM: 3,
        DISTANCE_METRIC: 'COSINE',
      },
    },
    { ON: 'JSON', PREFIX: 'drink:' },
  );
  await Promise.all(DRINKS.map((drink, at) => client.json.set(`drink:${at + 1}`, '$', drink)));
  const lemonade = await client.json.get<Drink>('drink:3');
  console.log(`${lemonade?.name} costs ${lemonade?.price}`);

  // What comes from a user goes into PARAMS, where it cannot change the query.
  const cheap = await client.ft.search('drinks', 'tea @price:[0 $most]', {
    PARAMS: { most: 5 },
    RETURN: ['name', 'price'],
  });
  console.log('Tea for 5 or less:', cheap.documents);

  const nearest = await client.ft.search('drinks', '*=>[KNN 2 @taste $wish AS distance]', {
    PARAMS: { wish: new Float32Array([1, 0.25, 0.5]) },
    SORTBY: 'distance',
    RETURN: ['name', 'distance'],
  });
  console.log('Nearest to sweet and a little sour:', nearest.documents);

  await client.ft.dropIndex('drinks', { DD: true });
  await client.close();
});
