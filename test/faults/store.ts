// The server's side of the model test, seen without Keyrail.
import { startServer, until, Witness, type TestServer } from '@keyrail/test-utils';
import { DATABASES, PASSWORD, USERS } from './scenario';

/** Where a write ran: a database for each time. */
export type Runs = number[];

const CONSTANTS = 256;
/** What a list holds at first. More than one, so that a second pop would show. */
const ELEMENTS = 3;

export const constantKey = (id: number): string => `constant:${id % CONSTANTS}`;

/** Every value that is read names its database and its command, and has multi-byte characters. */
export const valueOf = (database: number, id: number): string => `${database}€${id % CONSTANTS}🔑`;

/** Only `user` may write it, so a write that ran there shows as whom it ran. */
export const ledgerOf = (user: string, run: string): string => `${user}:${run}`;

/** It starts with its database's number. Every user may write it. */
export const journalKey = (run: string): string => `${run}:journal`;

export function startStore({ tls }: { tls: boolean }): Promise<TestServer> {
  const rulesOf = (user: string): string =>
    `on ${user === 'default' ? 'nopass' : `>${PASSWORD}`} &* +@all ${user === 'no-multi' ? '-multi' : ''} ` +
    `%R~* ~constant:* ~run:* ~${ledgerOf(user, '*')}`;
  return startServer({
    tls,
    users: Object.fromEntries(USERS.map((user) => [user, rulesOf(user)])),
    config: ['hz 100', 'loading-process-events-interval-bytes 1024'],
  });
}

/** From now on its users may write any key. */
export async function unfence(server: TestServer): Promise<void> {
  await Promise.all(USERS.map((user) => server.call('ACL', 'SETUSER', user, 'allkeys')));
}

export async function startReplicaOf(primary: TestServer): Promise<TestServer> {
  const replica = await startServer({ config: [`replicaof ${primary.host} ${primary.port}`] });
  // The stream of writes begins only with the replica's first acknowledgement.
  await primary.call('SET', constantKey(0), '');
  await until(async () => (await primary.call('WAIT', 1, 100)) === 1);
  return replica;
}

type Args = (string | number)[];

export async function inDatabase<Reply>(server: TestServer, database: number, ...args: Args) {
  // All is written in one go, so that no other call finds another database selected.
  const [, reply] = await Promise.all([
    server.call('SELECT', database),
    server.call<Reply>(...args),
    server.call('SELECT', 0),
  ]);
  return reply;
}

function inEachDatabase<Reply>(server: TestServer, toArgs: (database: number) => Args) {
  return Promise.all(DATABASES.map((db) => inDatabase<Reply>(server, db, ...toArgs(db))));
}

/** Leaves nothing but the constants, and a run's empty journals. */
export async function resetStore(server: TestServer, run: string): Promise<void> {
  await server.call('FLUSHALL');
  const ids = [...Array(CONSTANTS).keys()];
  await inEachDatabase(server, (database) => [
    'MSET',
    journalKey(run),
    `${database}:`,
    ...ids.flatMap((id) => [constantKey(id), valueOf(database, id)]),
  ]);
}

/** Has the server answer LOADING for about `ms`. Whatever else `server.call` is asked waits for that. */
export async function beginLoading(server: TestServer, ms: number): Promise<void> {
  const microsecondsPerKey = Math.round((ms * 1000) / (CONSTANTS * DATABASES.length));
  await server.call('CONFIG', 'SET', 'key-load-delay', microsecondsPerKey);
  const onlooker = new Witness(server);
  let ended = false;
  const isLoading = async () =>
    /^loading:1/m.test(await onlooker.call<string>('INFO', 'persistence'));
  void server.call('DEBUG', 'RELOAD').then(() => (ended = true));
  await until(() => ended || isLoading(), { interval: 1 }).finally(() => onlooker.close());
}

export async function fillList(server: TestServer, key: string, id: number): Promise<void> {
  await inEachDatabase(server, (db) => ['RPUSH', key, ...Array(ELEMENTS).fill(valueOf(db, id))]);
}

export async function popsOf(server: TestServer, key: string): Promise<Runs> {
  const lengths = await inEachDatabase<number>(server, () => ['LLEN', key]);
  return lengths.flatMap((length, database) => Array(ELEMENTS - length).fill(database));
}

export function readJournals(server: TestServer, run: string): Promise<string[]> {
  return inEachDatabase<string>(server, () => ['GET', journalKey(run)]);
}

/** A write adds its id to the field of that name, so its reply and the sum both give it away. */
export async function readLedgers(server: TestServer, run: string): Promise<(id: number) => Runs> {
  const ledgers = await Promise.all(
    USERS.map((user) => inEachDatabase<string[]>(server, () => ['HGETALL', ledgerOf(user, run)])),
  );
  return (id) =>
    ledgers.flatMap((hashes) =>
      hashes.flatMap((flat, database) => {
        const at = flat.indexOf(`#${id}`);
        return at === -1 ? [] : Array(Number(flat[at + 1]) / id).fill(database);
      }),
    );
}
