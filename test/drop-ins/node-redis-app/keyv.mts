import KeyvRedis, { createKeyv } from '@keyv/redis';
import Keyv from 'keyv';

const url = process.argv[2];
const seen: unknown[] = [];
for (const keyv of [new Keyv(new KeyvRedis(url)), createKeyv({ url }, { namespace: 'other' })]) {
  await keyv.set('user', { name: 'Ada' }, 60_000);
  await keyv.setMany([{ key: 'count', value: 1 }]);
  seen.push(await keyv.get(['user', 'count']), await keyv.delete('count'));
  await keyv.clear();
  seen.push(await keyv.has('user'));
  await keyv.disconnect();
}
console.log(JSON.stringify(seen));
