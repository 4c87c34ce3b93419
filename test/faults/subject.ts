// The client that the model test judges.
import type { Protocol, ScriptedServer, TestServer } from '@keyrail/test-utils';
import { ConnectionTimeoutError, createClient, createClientPool, defineScript } from 'keyrail';
import type { Scenario } from './scenario';

export interface Subject {
  /** No other scenario uses it meanwhile. */
  server: TestServer;
  /** For the scenarios that freeze it. */
  replica?: TestServer;
  /** A server that closes every connection at once. */
  deadEnd: ScriptedServer;
  kind: 'client' | 'pool';
  RESP: Protocol;
}

function toScript(source: string) {
  return defineScript({
    SCRIPT: `return redis.call('HINCRBY', KEYS[1], '#' .. ARGV[1], ARGV[1]) -- ${source}`,
    NUMBER_OF_KEYS: 1,
    transformArguments: (key: string, id: number) => [key, String(id)],
  });
}

export function create(
  { server, kind, RESP }: Subject,
  url: string,
  name: string,
  extra: Scenario['options'],
) {
  const options = {
    url,
    RESP,
    offlineTimeout: 100,
    stallTimeout: 100,
    socket: {
      ...(server.tls && { tls: true, ca: server.tls.ca }),
      connectTimeout: server.tls ? 1500 : 400,
      // It soon gives up, so that a fault that stays ends the client and not the test.
      reconnectStrategy: (retries: number, cause: Error) =>
        retries < (cause instanceof ConnectionTimeoutError ? 1 : 15) && 10,
    },
    isolationPoolOptions: { max: 2 },
    scripts: { known: toScript('known'), unknown: toScript(name) },
    ...extra,
  };
  const client = createClient(options);
  if (kind === 'client') return client;
  // A client that waits for its server as long as it takes waits for its pool too.
  const acquireTimeout = extra.stallTimeout ?? 100;
  return createClientPool(options, { maximum: 3, acquireTimeout }) as typeof client;
}

export type Client = ReturnType<typeof create>;
