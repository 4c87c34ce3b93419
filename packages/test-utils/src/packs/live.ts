// The servers that KEYRAIL_MODULE_SERVER names, and how exchanges are recorded from them.
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import type { Socket } from 'node:net';
import { RESP_TYPES } from '@keyrail/commands';
import type * as Keyrail from 'keyrail';
import { Listener } from '../listener';
import { RespReader } from '../resp';
import type { Protocol } from '../variants';
import { Witness } from '../witness';
import { perform, type Exchange } from './recording';
import { toLatin1 } from './replay-server';

const load = createRequire(__filename);

/** The URLs, separated by commas. */
const NAMED = process.env.KEYRAIL_MODULE_SERVER?.split(',').filter(Boolean) ?? [];

export const HAS_LIVE_SERVER = NAMED.length > 0;

export interface LiveServer {
  readonly url: string;
  readonly host: string;
  readonly port: number;
  readonly password: string | undefined;
  /** A raw RESP2 reply, over a connection of its own. */
  call<Reply>(...args: string[]): Promise<Reply>;
}

function toServer(url: string): LiveServer {
  const parts = new URL(url);
  const password = decodeURIComponent(parts.password) || undefined;
  const address = { host: parts.hostname, port: Number(parts.port || 6379), password };
  async function call<Reply>(...args: string[]): Promise<Reply> {
    const witness = new Witness(address);
    return witness.call<Reply>(...args).finally(() => witness.close());
  }
  return { url, ...address, call };
}

/** The first named server that has all of these modules. It must be empty, as specs flush it. */
export async function findLiveServer(needs: readonly string[]): Promise<LiveServer | undefined> {
  for (const server of NAMED.map(toServer)) {
    const modules = (await server.call<string[][]>('MODULE', 'LIST')).map(([, name]) => name);
    if (!needs.every((name) => modules.includes(name))) continue;
    const hasKeys = (await server.call<string>('INFO', 'keyspace')).includes('keys=');
    const indexes = modules.includes('search') ? await server.call<string[]>('FT._LIST') : [];
    if (!hasKeys && indexes.length === 0) return server;
    throw new Error(`The module server at ${server.host}:${server.port} has to be empty`);
  }
  return undefined;
}

/** Passes bytes on, and keeps the last command and all that has come back since. */
class Tap extends Listener {
  args: string[] = [];
  reply = '';
  readonly #sockets: Socket[] = [];

  constructor(private readonly target: LiveServer) {
    super();
  }

  cut(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  protected serve(socket: Socket): void {
    const upstream = connect(this.target.port, this.target.host);
    this.#sockets.push(socket, upstream);
    const reader = new RespReader();
    socket.on('data', (chunk: Buffer) => {
      for (const { value } of reader.read(chunk)) [this.args, this.reply] = [toLatin1(value), ''];
    });
    upstream.on('data', (chunk: Buffer) => (this.reply += chunk.toString('latin1')));
    upstream.on('error', () => socket.destroy());
    socket.pipe(upstream).pipe(socket);
  }
}

async function runAll(
  server: LiveServer,
  exchanges: Exchange[],
  RESP: Protocol,
): Promise<{ args: string[]; reply: string }[]> {
  const { createClient, ErrorReply } = load('keyrail') as typeof Keyrail;
  const tap = new Tap(server);
  await tap.accept();
  const client = createClient({ url: tap.url, password: server.password, RESP });
  try {
    const binary = (await client.connect()).withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
    const seen = [];
    let previous: unknown;
    for (const exchange of exchanges) {
      try {
        previous = await perform(binary, exchange, { previous, typedVectors: true });
      } catch (error) {
        if (!(error instanceof ErrorReply)) throw error;
      }
      seen.push({ args: tap.args, reply: tap.reply });
    }
    return seen;
  } finally {
    client.destroy();
    tap.stop();
    await server.call('FLUSHALL');
  }
}

/** Has Keyrail make the calls on the live server, once on each protocol. */
export async function record(server: LiveServer, exchanges: Exchange[]): Promise<Exchange[]> {
  const resp2 = await runAll(server, exchanges, 2);
  const resp3 = await runAll(server, exchanges, 3);
  return exchanges.map(({ scenario, volatile }, index) => {
    const [{ args, reply }, three] = [resp2[index], resp3[index]];
    const argsResp3 = String(three.args) === String(args) ? undefined : three.args;
    return { scenario, args, argsResp3, resp2: reply, resp3: three.reply, volatile };
  });
}
