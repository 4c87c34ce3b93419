import Redis from 'ioredis-mock';

const redis = new Redis('redis://mocked:6390', { data: { greeting: 'hello' } });
await redis.hset('user', { name: 'Ada' });
await redis.mset(new Map([['count', 1]]));
const replies = await redis.pipeline().get('greeting').incr('count').exec();
console.log(JSON.stringify([replies, await redis.hgetall('user'), redis.options.host]));
