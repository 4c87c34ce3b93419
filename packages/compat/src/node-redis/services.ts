// What a client does by itself under node-redis's options, by listening to the core.
import type { Client } from '@keyrail/client';
import { defined, ignore, Seam } from '@keyrail/client/view';
import { reportCache } from './cache';

/** The options of node-redis that are laid over a client, and that the client itself never sees. */
export interface NodeRedisOptions {
  /** Shown by CLIENT LIST, in brackets after the library's name. */
  clientInfoTag?: string;
  /** Tell the server neither the library's name nor the tag. */
  disableClientInfo?: boolean;
  /** Emit `invalidate` with each key that changes after it was read, or `null` for all. It needs RESP 3. */
  emitInvalidate?: boolean;
  /** Not supported: anything but `'disabled'` gives a warning. */
  maintNotifications?: 'disabled' | 'enabled' | 'auto';
  maintEndpointType?: string;
  maintRelaxedCommandTimeout?: number;
  maintRelaxedSocketTimeout?: number;
}

/** What a client tells the server about itself, if it does. */
export type Library = (tag: string | undefined) => { name: string; version?: string } | undefined;

/** Keyrail names itself to a server only when it is given a tag. */
const KEYRAIL: Library = (tag) => (tag ? { name: `keyrail(${tag})` } : undefined);

function introduce(seam: Seam, { name, version }: Partial<ReturnType<Library>> = {}): void {
  const facts = Object.entries(defined({ 'LIB-NAME': name, 'LIB-VER': version }));
  const steps = facts.map(([field, value]) => ({ args: ['CLIENT', 'SETINFO', field, value!] }));
  seam.adopt({ steps: ({ role }) => (role === 'question' || role === 'sentinel' ? [] : steps) });
}

/** The core's own PINGs go only over an idle connection, and their replies reach nobody. */
function emitPings(client: Client, seam: Seam, interval: number): void {
  let timer: NodeJS.Timeout | undefined;
  const ping = (): void => {
    if (client.listenerCount('ping-interval') === 0 || !client.isReady || seam.state.multi) return;
    client.sendCommand(['PING']).then((reply) => seam.announce('ping-interval', reply), ignore);
  };
  seam.on('session:ready', ({ isFirst }) => {
    if (isFirst) timer = setInterval(ping, interval).unref();
  });
  seam.on('session:end', () => clearInterval(timer));
}

export function serve(client: Client, options: NodeRedisOptions, library = KEYRAIL): void {
  const seam = new Seam(client);
  const { pingInterval } = client.options;
  if (!options.disableClientInfo) introduce(seam, library(options.clientInfoTag));
  if (pingInterval && pingInterval < 2 ** 31) emitPings(client, seam, pingInterval);
  if (seam.cache) reportCache(seam, options.emitInvalidate);
}
