// The members that behave otherwise in node-redis than in `keyrail`.
import { commandOptions, scanIterators } from '@keyrail/client';
import type {
  Api,
  Client,
  CommandOptions,
  FeatureMembers,
  KeyScanOptions,
  None,
} from '@keyrail/client';
import { sessionOf, unextended, CONTEXT } from '@keyrail/client/node-redis';
import type { ClusterMembers } from '@keyrail/cluster';
import { RESP_TYPES, type RedisArgument } from '@keyrail/commands';
import { ScanIteratorInterruptedError } from '../node-redis/errors';
import type { Kind } from '../node-redis/layers';
import { nodeRedisOptionsOf } from '../node-redis/options';
import { CALL_OPTIONS } from './client';
import type { Profile } from './profiles';

type Featured = Client & FeatureMembers<Api, None>;
type Page = { cursor: RedisArgument; keys: unknown[] };
type Scanning = { scan(cursor: RedisArgument, options?: object): Promise<Page> };

/** How to end each MONITOR of a client. */
const monitors = new WeakMap<object, Promise<() => void>[]>();

/** A cursor of node-redis 6's SCAN over a whole cluster: a primary's address, and its own cursor. */
async function scanCluster(
  cluster: Client & ClusterMembers<Client>,
  cursor: RedisArgument,
  options?: object,
): Promise<Page> {
  const nodes = cluster.masters.toSorted((a, b) => a.address.localeCompare(b.address));
  const [own, address] =
    String(cursor) === '0' ? ['0', nodes[0]?.address] : String(cursor).split('@');
  const index = nodes.findIndex((node) => node.address === address);
  if (index < 0 && nodes.length > 0) throw new Error('SCAN: unknown cursor. Start again from 0');
  const { typeMapping = {} } = cluster[CONTEXT].call;
  const node = (await cluster.nodeClient(nodes[index])).withTypeMapping(typeMapping);
  const page = await (node as unknown as Scanning).scan(own, options);
  const next = nodes[String(page.cursor) === '0' ? index + 1 : index];
  return { cursor: next ? `${page.cursor}@${next.address}` : '0', keys: page.keys };
}

/** A cursor means nothing to the next primary. */
async function* untilFailover<Page>(
  sentinel: Client,
  pages: AsyncIterable<Page>,
): AsyncGenerator<Page> {
  let hasMoved = false;
  const onChange = ({ type }: { type: string }): unknown => (hasMoved ||= type === 'MASTER_CHANGE');
  sentinel.on('topology-change', onChange);
  try {
    for await (const page of pages) {
      if (!hasMoved) yield page;
      if (hasMoved)
        throw new ScanIteratorInterruptedError('The primary changed during the scan. Start again');
    }
  } finally {
    sentinel.off('topology-change', onChange);
  }
}

export function withOriginalMembers(
  Base: typeof Client,
  kind: Kind,
  profile: Profile,
): typeof Client {
  const below = Base.prototype as Featured;

  class DropIn extends Base<Api> {
    get commandOptions(): unknown {
      return profile.hasLeadingOptions
        ? commandOptions
        : (this as unknown as { [CALL_OPTIONS]: CommandOptions })[CALL_OPTIONS];
    }

    override connect(): Promise<this> {
      const isTheProgramsOwn = nodeRedisOptionsOf(this) !== undefined;
      if (!this.isOpen || !isTheProgramsOwn || kind === 'pool') return super.connect();
      return Promise.reject(
        new Error(kind === 'cluster' ? 'Cluster already open' : 'Socket already opened'),
      );
    }

    override close(options?: { timeout?: number }): Promise<void> {
      const isOptions = typeof options === 'object';
      return super.close(isOptions || !this.isReady ? options : { timeout: Infinity });
    }

    async monitor(listener: (line: string | Buffer) => unknown): Promise<void> {
      const { session, call } = this[CONTEXT];
      const asBytes = call.typeMapping?.[RESP_TYPES.SIMPLE_STRING] === Buffer;
      const starting = below.monitor.call(
        this,
        asBytes ? (line) => listener(Buffer.from(line)) : listener,
      );
      monitors.set(session, [...(monitors.get(session) ?? []), starting]);
      await starting;
    }

    /** A bare RESET would also leave the options' user and database. */
    async reset(): Promise<void> {
      const client = unextended(this as unknown as Featured);
      const session = sessionOf(this);
      const { username = 'default', password = '', database = 0 } = this.options;
      await Promise.all([
        this.sendCommand([session.state.multi ? 'DISCARD' : 'UNWATCH']),
        session.state.settings.has('user') && this.sendCommand(['AUTH', username, password]),
        profile.resetSelects && this.sendCommand(['SELECT', database]),
        client.unsubscribe(),
        client.pUnsubscribe(),
        client.sUnsubscribe(),
        ...(monitors.get(session)?.splice(0) ?? []).map(async (starting) => (await starting)()),
      ]);
    }
  }

  const members = DropIn.prototype as unknown as Record<string, unknown>;
  members.MONITOR = members.monitor;
  members.RESET = members.reset;
  if (profile.scansWholeServer) {
    // The pattern and the keys are the server's, whatever the prefix.
    members.scanIterator = function (this: Client, options?: KeyScanOptions): unknown {
      const unprefixed = { [CONTEXT]: { ...this[CONTEXT], keyPrefix: undefined } };
      const pages = (scanIterators.members as Featured).scanIterator.call(unprefixed, options);
      return kind === 'sentinel' ? untilFailover(this, pages) : pages;
    };
  }
  if (profile.scansWholeServer && kind === 'cluster') {
    members.scan = members.SCAN = function (
      this: never,
      cursor: RedisArgument,
      options?: object,
    ): unknown {
      return scanCluster(this, cursor, options);
    };
  }
  return DropIn as never;
}
