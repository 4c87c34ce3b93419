import type { Client } from '@keyrail/client';
import { sessionOf, CONTEXT } from '@keyrail/client/node-redis';
import { keySlot, type ClusterMembers } from '@keyrail/cluster';
import { findCommand, type RedisArgument } from '@keyrail/commands';
import { kindOf, type Kind } from '../node-redis/layers';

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
  /** Called for every message that a listener gets, whatever `isActive` says. */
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
  const { commands } = (owner as Client)[CONTEXT];
  const session = sessionOf(owner as Client);
  if (!ids.has(session)) ids.set(session, `${process.pid}-${++clientCount}`);
  const client = session.client as unknown as ClusterMembers<Client> & { getMasterNode(): object };
  let address: object | undefined = session.settings.address;
  if (kindOf(client) === 'sentinel') address = client.getMasterNode();
  if (kindOf(client) === 'cluster') {
    const key: RedisArgument | undefined =
      args?.[findCommand(commands.find, args)?.keys?.(args)[0] ?? -1];
    address = key === undefined ? client.masters[0] : client.getSlotMaster(keySlot(key));
  }
  const { host, port, path } = { ...address } as Location;
  const database = Number(session.state.settings.get('database')?.[1] ?? 0);
  return { id: ids.get(session)!, database, host, port, path };
}
