// The members that behave otherwise in node-redis than in `keyrail`.
import type { Api, Client, FeatureMembers, KeyScanOptions, None } from '@keyrail/client';
import { Seam, unextended } from '@keyrail/client/view';
import { RESP_TYPES } from '@keyrail/commands';
import { ScanIteratorInterruptedError } from '../node-redis/errors';
import type { Layer } from '../node-redis/layers';
import { nodeRedisOptionsOf } from '../node-redis/options';
import { CALL_OPTIONS, type DropIn } from './client';
import type { Profile } from './profiles';

type Featured = DropIn & FeatureMembers<Api, None>;

/** How to end each MONITOR of a client. */
const monitors = new WeakMap<Client, Promise<() => void>[]>();

/** A cursor means nothing to the next primary. */
async function* untilFailover<Page>(
  sentinel: Client,
  pages: AsyncIterable<Page>,
): AsyncGenerator<Page> {
  let hasMoved = false;
  const stopListening = new Seam(sentinel).on('primary', () => (hasMoved = true));
  try {
    for await (const page of pages) {
      if (!hasMoved) yield page;
      if (hasMoved)
        throw new ScanIteratorInterruptedError('The primary changed during the scan. Start again');
    }
  } finally {
    stopListening();
  }
}

export function originalMembers(profile: Profile): Layer<Featured> {
  /** A bare RESET would also leave the options' user and database. */
  async function reset(this: Featured): Promise<void> {
    const { client, state } = new Seam(this);
    const { username = 'default', password = '', database = 0 } = this.options;
    const own = unextended(this);
    await Promise.all([
      this.sendCommand([state.multi ? 'DISCARD' : 'UNWATCH']),
      state.settings.has('user') && this.sendCommand(['AUTH', username, password]),
      profile.resetSelects && this.sendCommand(['SELECT', database]),
      ...[own.unsubscribe(), own.pUnsubscribe(), own.sUnsubscribe()],
      ...(monitors.get(client)?.splice(0) ?? []).map(async (starting) => (await starting)()),
    ]);
  }

  return (kind, below) => {
    if (kind === 'batch') return undefined;

    async function monitor(this: Client, listener: (line: unknown) => unknown): Promise<void> {
      const { client, typeMapping } = new Seam(this);
      const asBytes = typeMapping?.[RESP_TYPES.SIMPLE_STRING] === Buffer;
      const onLine = asBytes ? (line: string) => listener(Buffer.from(line)) : listener;
      const starting = below.monitor.call(this, onLine);
      monitors.set(client, [...(monitors.get(client) ?? []), starting]);
      await starting;
    }

    return {
      ...{ monitor, MONITOR: monitor, reset, RESET: reset },

      get commandOptions(): unknown {
        return Reflect.get(below, 'commandOptions') ?? this[CALL_OPTIONS];
      },

      connect(): Promise<unknown> {
        const isTheProgramsOwn = nodeRedisOptionsOf(this) !== undefined;
        if (!this.isOpen || !isTheProgramsOwn || kind === 'pool') return below.connect.call(this);
        const message = kind === 'cluster' ? 'Cluster already open' : 'Socket already opened';
        return Promise.reject(new Error(message));
      },

      close(options?: { timeout?: number }): Promise<void> {
        const waits = typeof options !== 'object' && this.isReady;
        return below.close.call(this, waits ? { timeout: Infinity } : options);
      },

      scanIterator(options?: KeyScanOptions): unknown {
        if (!profile.iteratesServerKeys) return below.scanIterator.call(this, options);
        const pages = below.scanIterator.call(new Seam(this).withoutKeyPrefix(), options);
        return kind === 'sentinel' ? untilFailover(this, pages) : pages;
      },
    } satisfies ThisType<Featured> & Record<string, unknown>;
  };
}
