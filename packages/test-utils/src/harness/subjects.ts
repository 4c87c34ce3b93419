// What the harness tests and what it compares with. Each is loaded on first need, so that a program
// that only wants a server loads no client.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Command } from '@keyrail/commands';
import { cleanUpAtEnd } from '../clean-up';
import type { Protocol } from '../variants';
import type { Requirements } from './requirements';

const load = createRequire(__filename);

export type Library = 'keyrail' | 'redis';

export interface Batch {
  exec(): Promise<unknown[]>;
}

/** What the harness uses of a client of either library. */
export interface Client {
  readonly isOpen: boolean;
  connect(): Promise<unknown>;
  destroy(): void;
  duplicate(options: { url: string }): Client;
  on(event: 'error', listener: () => void): unknown;
  multi(): Batch;
  pipeline(): Batch;
  withTypeMapping(mapping: object): Client;
}

export function commandModule(name: string): Command {
  const module = (load('@keyrail/commands/modules') as Record<string, Command | undefined>)[name];
  if (!module) throw new Error(`There is no command module ${name}. Try: npm run generate`);
  return module;
}

let sourceFiles: Map<string, string> | undefined;

/** The source file of each command module. */
export function commandFiles(): ReadonlyMap<string, string> {
  if (!sourceFiles) {
    const index = load.resolve('@keyrail/commands/modules');
    const exported = readFileSync(index, 'utf8').matchAll(/^export \* as (\w+) from '(.*)';$/gm);
    sourceFiles = new Map(
      Array.from(exported, ([, name, path]) => [name, join(dirname(index), `${path}.ts`)]),
    );
  }
  return sourceFiles;
}

/**
 * What the end of a module's doc comment says that it needs: "Since Redis 7.4 and Valkey 9.0." Its
 * cases run on every such server, so the comment cannot promise too much.
 */
export function documentedRequirements(name: string): Requirements {
  commandModule(name);
  const [comment] = readFileSync(commandFiles().get(name)!, 'utf8').split('@method');
  const text = comment.replace(/\s*\n\s*\*\s*/g, ' ');
  const versions = text.slice(text.lastIndexOf('Since '));
  const [since, valkey] = ['Redis', 'Valkey'].map(
    (product) => new RegExp(`${product} (\\d+\\.\\d+)`).exec(versions)?.[1],
  );
  return since ? { since, valkey } : { since: valkey, only: 'valkey' };
}

export function checkUsage(name: string, usage: Command['usage'], args: readonly unknown[]): void {
  load('@keyrail/commands').checkUsage(name, usage, args);
}

/** Calls a method of a client or a batch by its name. */
export function invoke(target: object, method: string, args: readonly unknown[]): unknown {
  const methods = target as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  if (!methods[method]) throw new Error(`There is no method ${method}`);
  return methods[method](...args);
}

let peerMethods: Map<string, string> | undefined;

/** The name under which node-redis has a module's method, if it has it. */
export function peerMethod(name: string): string | undefined {
  const bare = (method: string): string => method.replace(/[-_]/g, '').toUpperCase();
  if (!peerMethods) {
    peerMethods = new Map();
    for (const method in load('redis').createClient()) peerMethods.set(bare(method), method);
  }
  return peerMethods.get(bare(name));
}

const clients = new Map<string, Client>();

/** A connected client that is shared until someone discards it. */
export async function sharedClient(library: Library, url: string, RESP: Protocol): Promise<Client> {
  const id = `${library} ${url} ${RESP}`;
  let client = clients.get(id);
  if (client?.isOpen) return client;
  if (!client) cleanUpAtEnd(() => discard(clients.get(id)));

  client = newClient(library, url, RESP);
  clients.set(id, client);
  await client.connect();
  return client;
}

const originals = new Map<string, Client>();

/** A client that has yet to connect. */
export function newClient(library: Library, url: string, RESP: Protocol): Client {
  // node-redis takes tens of ms to make a client, but not to duplicate one.
  const id = `${library} ${RESP}`;
  if (!originals.has(id)) originals.set(id, load(library).createClient({ RESP }) as Client);
  const client = originals.get(id)!.duplicate({ url });
  // A lost connection shows in the command that it fails.
  client.on('error', () => {});
  return client;
}

export function discard(client: Client | undefined): void {
  if (client?.isOpen) client.destroy();
}
