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

/** What a client tells the server about itself. */
export type Library = { readonly name: string; readonly version?: string };

function introduce(
  seam: Seam,
  tag?: string,
  { name, version }: Library = { name: 'keyrail' },
): void {
  const facts = defined({ 'LIB-NAME': tag ? `${name}(${tag})` : name, 'LIB-VER': version });
  const steps = Object.entries(facts).map((fact) => ({
    args: ['CLIENT', 'SETINFO', ...(fact as string[])],
  }));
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

export function serve(client: Client, options: NodeRedisOptions, library?: Library): void {
  const seam = new Seam(client);
  const { pingInterval } = client.options;
  const { clientInfoTag: tag, disableClientInfo } = options;
  // Keyrail names itself to a server only when it is given a tag.
  if (!disableClientInfo && (library || tag)) introduce(seam, tag, library);
  if (pingInterval && pingInterval < 2 ** 31) emitPings(client, seam, pingInterval);
  if (seam.cache) reportCache(seam, options.emitInvalidate);
}
