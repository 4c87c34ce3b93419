import { cleanUp, startProxy, type TestServer } from '@keyrail/test-utils';
import { createClient, type RedisClientOptions } from 'keyrail';

export const ONCE = { exactlyOnce: true };
export const LEDGERS = '*keyrail:once:1:*';

/** Matches the call of a wrapper, and not the one that opens a ledger. */
export const isWrite = (command: unknown[]) =>
  /^EVAL/.test(String(command[0])) && !String(command[1]).includes('checksArity');
export const isOpening = (command: unknown[]) => String(command[1]).includes('checksArity');

/** Connects a client of any kind, which is destroyed after the test. */
export async function opened<Client extends { on: any; connect: any; destroy: any }>(
  client: Client,
): Promise<Client> {
  client.on('error', () => {});
  cleanUp(() => client.destroy());
  await client.connect();
  return client;
}

/** A client behind a fault proxy. Its writes run exactly once, and it reconnects at once. */
export async function behindProxy(server: TestServer, options: RedisClientOptions<any> = {}) {
  const proxy = await startProxy(server);
  const socket = { host: proxy.host, port: proxy.port, reconnectStrategy: () => 0 };
  const client: any = await opened(createClient({ socket, commandOptions: ONCE, ...options }));
  return { proxy, client };
}

export async function ledgersOf(server: TestServer): Promise<string[]> {
  return (await server.call('KEYS', LEDGERS)) as string[];
}

export const range = (length: number) => Array.from({ length }, (_, index) => index + 1);
