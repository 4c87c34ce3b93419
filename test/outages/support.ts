import { cleanUp, type TestServer } from '@keyrail/test-utils';

/** Connects any kind of client, which is destroyed after the test. */
export async function connected(client: any): Promise<any> {
  cleanUp(() => client.destroy());
  await client.on('error', () => {}).connect();
  return client;
}

/** The options that reach a server, on the loopback or on a host, with TLS if it speaks that. */
export function reaching({ url, tls }: TestServer) {
  return { url, socket: tls ? { ca: tls.ca, servername: 'localhost' } : {} };
}

/**
 * Runs cases that mostly wait side by side, each to its end. Rejects with the failures of all,
 * by their titles.
 */
export async function sideBySide(cases: Record<string, () => Promise<unknown>>): Promise<void> {
  const failures = await Promise.all(
    Object.entries(cases).map(([title, run]) =>
      run().then(
        () => [],
        (error) => [`${title}: ${error.message}`],
      ),
    ),
  );
  if (failures.flat().length > 0) throw new Error(failures.flat().join('\n'));
}

/** The same case for each entry of a table. */
export function forEach<Value>(
  table: Record<string, Value>,
  run: (value: Value) => Promise<unknown>,
) {
  return Object.fromEntries(
    Object.entries(table).map(([title, value]) => [title, () => run(value)]),
  );
}
