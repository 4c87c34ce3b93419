// States to put a real server in. Each ends with the test.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cleanUp, failureOf, until, Witness, type TestServer } from '@keyrail/test-utils';

function anotherWitness(server: TestServer): Witness {
  const witness = new Witness(server);
  cleanUp(() => witness.close());
  return witness;
}

export async function configure(server: TestServer, name: string, value: string): Promise<void> {
  const [, before] = await server.call<string[]>('CONFIG', 'GET', name);
  await server.call('CONFIG', 'SET', name, value);
  cleanUp(() => server.call('CONFIG', 'SET', name, before));
}

/** Has the server load its data again, and answer LOADING on the connections that it has. */
export async function beginLoading(server: TestServer) {
  await server.call('DEBUG', 'POPULATE', 2000, 'filler', 1100);
  await server.call('CONFIG', 'SET', 'key-load-delay', 3000);
  await server.call('CONFIG', 'RESETSTAT');
  const loaded = anotherWitness(server).call('DEBUG', 'RELOAD');
  const finish = () => Promise.all([server.call('CONFIG', 'SET', 'key-load-delay', 0), loaded]);
  cleanUp(finish);
  await until(async () => (await server.info('persistence')).loading === '1');
  return {
    /** Lets the server finish, once it has turned a command of this name away. */
    async finishAfterRefusing(name: string): Promise<void> {
      const stats = async () => (await server.info('commandstats'))[`cmdstat_${name}`];
      await until(async () => /rejected_calls=[1-9]/.test(await stats()));
      await finish();
    },
  };
}

/** Makes saving fail, so that the server answers PING and every write with MISCONF. */
export async function breakSaving(server: TestServer): Promise<void> {
  const dump = join(server.folder, 'dump.rdb');
  rmSync(dump, { force: true });
  mkdirSync(dump);
  cleanUp(() => {
    rmSync(dump, { recursive: true });
    return server.call('SAVE');
  });
  await configure(server, 'save', '3600 1000000');
  await server.call('BGSAVE');
  await until(async () => (await failureOf(server.call('PING'))).message.startsWith('MISCONF'));
}

/** Runs a script without end, so that the server answers BUSY. Resolves to a way of ending it. */
export async function beginEndlessScript(server: TestServer): Promise<() => Promise<unknown>> {
  const killed = failureOf(anotherWitness(server).call('EVAL', 'while true do end', 0));
  const kill = () => Promise.allSettled([server.call('SCRIPT', 'KILL'), killed]);
  cleanUp(kill);
  await until(async () => (await failureOf(server.call('PING'))).message.startsWith('BUSY'));
  return kill;
}

export async function subscribersOf(server: TestServer, channel: string): Promise<number> {
  return (await server.call<[string, number]>('PUBSUB', 'NUMSUB', channel))[1];
}

export async function blockedClients(server: TestServer): Promise<number> {
  return Number((await server.info('clients')).blocked_clients);
}
