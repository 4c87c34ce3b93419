// For the cases of commands that would spoil a shared server, or that need one set up otherwise.
import assert from 'node:assert/strict';
import type { Flavor } from '../binaries';
import { cleanUp } from '../clean-up';
import { startServer } from '../server';
import type { ServerOptions, TestServer } from '../server';
import type { Protocol } from '../variants';
import type { Requirements } from './requirements';
import { discard, invoke, newClient } from './subjects';
import type { Client, Library } from './subjects';

const BUS_PORT_OFFSET = 10_000;

export interface OwnServerSetup extends Omit<ServerOptions, 'flavor'>, Requirements {
  /** The only flavors to run on. */
  flavors?: readonly Flavor[];
  /** Start each server as a cluster node that has no slots and knows no other. */
  cluster?: boolean;
}

export interface OwnServer {
  server: TestServer;
  /** Keyrail's, on RESP2. */
  client: Client;
  /** Connects another client of Keyrail's. */
  connect(RESP?: Protocol): Promise<Client>;
  /** Makes a call on both protocols, and through node-redis if it can, and gives the one reply. */
  agreed(method: string, ...args: unknown[]): Promise<unknown>;
  /** A cluster node's. */
  id: string;
  busPort: number;
}

export type OwnServerTest = (
  node: OwnServer,
  another: () => Promise<OwnServer>,
) => Promise<unknown>;

/** Runs the test on a new server of each flavor, side by side. It can start more like its own. */
export async function runOnOwnServers(
  flavors: readonly Flavor[],
  setup: OwnServerSetup,
  test: OwnServerTest,
): Promise<void> {
  const results = await Promise.allSettled(
    flavors.map(async (flavor) => {
      const start = (): Promise<OwnServer> => startNode(flavor, setup);
      await test(await start(), start);
    }),
  );
  for (const [index, result] of results.entries()) {
    if (result.status === 'rejected') {
      throw new Error(`Failed on ${flavors[index]}: ${result.reason}`, { cause: result.reason });
    }
  }
}

async function startNode(flavor: Flavor, setup: OwnServerSetup): Promise<OwnServer> {
  const config = [...(setup.config ?? [])];
  if (setup.cluster) config.push('cluster-enabled yes', 'cluster-node-timeout 1000');
  const server = await startServer({ ...setup, flavor, config });

  async function connect(RESP: Protocol = 2, library: Library = 'keyrail'): Promise<Client> {
    const client = newClient(library, server.url, RESP);
    cleanUp(() => discard(client));
    await client.connect();
    return client;
  }

  const client = await connect();
  async function agreed(method: string, ...args: unknown[]): Promise<unknown> {
    const reply = await invoke(client, method, args);
    for (const other of [await connect(3), await connect(3, 'redis')]) {
      if (method in other) assert.deepEqual(await invoke(other, method, args), reply);
    }
    return reply;
  }

  const id = setup.cluster ? await server.call<string>('CLUSTER', 'MYID') : '';
  return { server, client, connect, agreed, id, busPort: server.port + BUS_PORT_OFFSET };
}
