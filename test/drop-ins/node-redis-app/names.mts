// The names that programs import from node-redis 6, and from the insides of @redis/client 5.
import { TokenManager } from '@redis/client/dist/lib/authx/index.js';
import { transformDoubleReply } from '@redis/client/dist/lib/commands/generic-transformers.js';
import { RESP_TYPES } from '@redis/client/dist/lib/RESP/decoder.js';
import {
  BasicClientSideCache,
  CHANNELS,
  createClient,
  defineScript,
  RedisClient,
  SCHEMA_FIELD_TYPE,
  SimpleError,
} from 'redis';
import type {
  CommandParser,
  CommandTraceContext,
  RedisClientOptions,
  RedisClientType,
  RespVersions,
} from 'redis';

const RESP: RespVersions = 3;
const clientSideCache = new BasicClientSideCache({ maxEntries: 10 });
const options = {
  url: process.argv[2],
  RESP,
  clientSideCache,
  clientInfoTag: 'app',
} satisfies RedisClientOptions;
const plain: RedisClientType = createClient(options);
const firstKey = defineScript({
  SCRIPT: 'return KEYS[1]',
  NUMBER_OF_KEYS: 1,
  parseCommand: (parser: CommandParser, key: string) => parser.pushKey(key),
  transformReply: (reply: string) => reply,
});
const client = await createClient({ ...options, scripts: { firstKey } }).connect();
const bytes: Buffer | null = await client
  .withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer })
  .get('none');
const command: CommandTraceContext['command'] = await client.firstKey('GET');
// @ts-expect-error It would be no error if the client had no types.
void (() => client.get());
const error = await client.sendCommand(['NONE']).catch((error: unknown) => error);
await client.close();
console.log(
  JSON.stringify([
    [
      bytes,
      command,
      clientSideCache.stats().missCount,
      plain instanceof RedisClient,
      error instanceof SimpleError,
    ],
    [
      CHANNELS.TRACE_COMMAND,
      SCHEMA_FIELD_TYPE.TAG,
      TokenManager.name,
      transformDoubleReply[2]('inf') > 0,
    ],
  ]),
);
