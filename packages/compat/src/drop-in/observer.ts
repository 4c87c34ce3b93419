import type { Client } from '@keyrail/client';
import { Seam } from '@keyrail/client/view';
import { keySlot, type ClusterMembers } from '@keyrail/cluster';
import { findCommand, type RedisArgument } from '@keyrail/commands';
import { kindOf, type Kind } from '../node-redis/layers';
import { nodeRedisOptionsOf } from '../node-redis/options';

/** As node-redis has them on the wire. */
export type WireArguments = (string | Buffer)[];

export interface ObservedCall {
  readonly client: object;
  readonly kind: Kind;
  readonly args: WireArguments;
  /** Whether it came through `sendCommand`. */
  readonly isRaw: boolean;
  /** Sends it, and resolves to the raw reply. */
  send(): Promise<unknown>;
}

/** How a drop-in shows commands to the tracers that have patched it. */
export interface Observer {
  /** Asked for every command. Unless it says yes, nothing else is called. */
  isActive(owner: object, kind: Kind): boolean;
  command(call: ObservedCall): Promise<unknown>;
  /** A named command goes into a batch when `add` is called. */
  queue(batch: object, args: WireArguments, add: () => unknown): void;
  /** Called for a plain client's connection and for any client's cache, whatever `isActive` says. */
  event?(
    client: object,
    name: 'ready' | 'reconnecting' | 'end' | 'error' | 'hit' | 'miss' | 'eviction',
    error?: unknown,
  ): void;
  /** Called for every message that comes in, whatever `isActive` says. */
  message?(client: object, channel: unknown, isSharded: boolean): void;
  batch?(
    batch: object,
    queued: WireArguments[],
    isPipeline: boolean,
    run: () => Promise<unknown>,
  ): Promise<unknown>;
}

export interface Location {
  id: string;
  database: number;
  host?: string;
  port?: number;
  path?: string;
}

export const toWire = (args: readonly unknown[]): WireArguments =>
  args.map((value) => (typeof value === 'object' ? (value as Buffer) : String(value)));

const ids = new WeakMap<object, string>();
let clientCount = 0;

/** Where a client or a batch would send a command now. */
export function locate(owner: object, args?: WireArguments): Location {
  const seam = new Seam(owner as Client);
  const client = seam.client as Client & ClusterMembers<Client> & { getMasterNode(): object };
  if (!ids.has(client)) ids.set(client, `${process.pid}-${++clientCount}`);
  let address: object | undefined = seam.address;
  if (kindOf(client) === 'sentinel') address = client.getMasterNode();
  if (kindOf(client) === 'cluster') {
    const key: RedisArgument | undefined =
      args?.[findCommand(seam.find, args)?.keys?.(args)[0] ?? -1];
    address = key === undefined ? client.masters[0] : client.getSlotMaster(keySlot(key));
  }
  const { host, port, path } = { ...address } as Location;
  const database = Number(seam.state.settings.get('database')?.[1] ?? 0);
  return { id: ids.get(client)!, database, host, port, path };
}

/** Passes a new client's events on to the observer. */
export function observe(client: Client, observer: Observer): void {
  const seam = new Seam(client);
  if (observer.message)
    seam.on('message', ({ channel, isSharded }) => observer.message!(client, channel, isSharded));
  if (!observer.event) return;
  for (const name of ['hit', 'miss', 'eviction'] as const)
    seam.on(`cache:${name}`, () => observer.event!(client, name));
  if (kindOf(client) !== 'client') return;
  for (const name of ['ready', 'reconnecting', 'end'] as const)
    seam.on(`session:${name}`, () => observer.event!(client, name));
  // A leased client's errors come again from the client that has lent it.
  seam.on(
    'error',
    ({ error }) => nodeRedisOptionsOf(client) && observer.event!(client, 'error', error),
  );
}
