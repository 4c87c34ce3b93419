// Compiled, never run.
import { IORedisInstrumentation } from '@opentelemetry/instrumentation-ioredis';
import { Transport, type MicroserviceOptions } from '@nestjs/microservices';
import { createAdapter } from '@socket.io/redis-adapter';
import Bull from 'bull';
import { Queue } from 'bullmq';
import { Queue as Queue5 } from 'bullmq5';
import Redis, { Cluster, Redis as Named, type RedisOptions, type Result } from 'ioredis';
import Mock from 'ioredis-mock';
import type { RedisOptions as DeepOptions } from 'ioredis/built/redis/RedisOptions.js';
import { CONNECTION_CLOSED_ERROR_MSG } from 'ioredis/built/utils/index.js';

declare module 'ioredis' {
  interface RedisCommander<Context> {
    take(key: string): Result<string | null, Context>;
  }
}

const options: RedisOptions & DeepOptions = { host: 'host', maxRetriesPerRequest: null };
const redis: Named = new Redis(options);
const cluster = new Cluster([7000], { dnsLookup: (name, callback) => callback(null, name) });

export const taken: Promise<string | null> = redis.take('key');
export const mocked: Redis = new Mock({ data: { key: CONNECTION_CLOSED_ERROR_MSG } });
export const password: string | undefined = options.password;
export const queues = [{ host: 'host' }, redis, cluster].map((connection) => [
  new Queue('queue', { connection }),
  new Queue5('queue', { connection }),
  new Queue5('queue', { connection: options }),
]);
export const bull = new Bull('queue', { redis: options, createClient: () => redis.duplicate() });
export const adapter = createAdapter(redis, redis.duplicate());
export const service: MicroserviceOptions = { transport: Transport.REDIS, options: { port: 1 } };
export const instrumentation = new IORedisInstrumentation();
// @ts-expect-error It would be no error if the client had no types.
redis.gett('key');
