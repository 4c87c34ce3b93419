// The client of the drop-in for node_redis 3.
import type { Address } from '@keyrail/client';
import { warnOnce } from '@keyrail/client/view';
import { invalidOption, openStream } from '@keyrail/client/view';
import type { Duplex } from 'node:stream';
import { readCall, type Call } from '../legacy/call';
import { RedisClient as LegacyClient } from '../legacy/client';
import { ClientRunner } from '../legacy/client-runner';
import {
  checked,
  OWN_OPTIONS,
  readOptions,
  toClientOptions,
  type LegacyOptions,
} from '../legacy/options';
import { takeOut } from '../node-redis/options';
import { asOriginal } from '../shared/rounding';

/** A command as node_redis has it inside. */
export interface LegacyCommand {
  command: string;
  args: unknown[];
  callback: Call['callback'];
}

/** Gets each command before it is sent, and may replace its callback. */
export interface LegacyObserver {
  isActive(client: object): boolean;
  command(client: object, command: LegacyCommand): void;
}

/** The `socket` options that are the drop-in's own, which a duplicate inherits. */
const connectors = new WeakSet<object>();

function toSnakeCase([name, value]: [string, unknown]): [string, unknown] {
  const spelled = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return [OWN_OPTIONS.includes(spelled) ? spelled : name, value];
}

/** node_redis takes its options in camel case too, and from a URL's query, and none of Keyrail's own. */
function toKeyrailOptions(given: LegacyOptions): LegacyOptions {
  const [url, query] =
    typeof given.url === 'string' ? given.url.split(/\?(?!.*@)(.*)/s) : [given.url];
  const entries = [...new URLSearchParams(query), ...Object.entries({ ...given, url })];
  const options: LegacyOptions = Object.fromEntries(entries.map(toSnakeCase));
  if (options.auth_pass) options.password = options.auth_pass;
  if (options.socket && !connectors.has(options.socket))
    throw invalidOption(
      'socket',
      'is ignored by node_redis. Write host, port, path and tls beside it',
    );
  if (Number(options.database ?? 0) !== 0)
    throw invalidOption('database', 'is ignored by node_redis. Write db');
  return takeOut(options, ['keyPrefix', 'RESP', 'commandOptions', 'clientSideCache'], (name) =>
    warnOnce(`${name} has no effect, as in node_redis`),
  ) as LegacyOptions;
}

export function createLegacyDropIn(observer: LegacyObserver): {
  RedisClient: new (options?: object) => object;
  createClient(...params: unknown[]): object;
} {
  class Runner extends ClientRunner {
    override observe(call: Call): Call {
      if (!observer.isActive(this.events)) return call;
      const command = { command: call.name, args: call.args.slice(1), callback: call.callback };
      observer.command(this.events, command);
      return { ...call, callback: command.callback };
    }

    override observeTransaction(calls: readonly Call[]): void {
      if (!observer.isActive(this.events)) return;
      for (const call of [readCall(['multi']), ...calls]) {
        const { callback } = this.observe({ ...call, callback() {} });
        callback!(null, call.name === 'multi' ? 'OK' : 'QUEUED');
      }
    }

    override toReply(call: Call, reply: unknown): unknown {
      if (call.name === 'hgetall' && Array.isArray(reply) && Buffer.isBuffer(reply[0])) {
        reply = reply.map((item, index) => (index % 2 === 0 ? item.toString('latin1') : item));
      }
      return super.toReply(call, asOriginal(reply));
    }
  }

  class RedisClient extends LegacyClient {
    /** The socket, once it has been opened. */
    declare stream: Duplex | undefined;

    constructor(given?: LegacyOptions) {
      const options = checked({ ...toKeyrailOptions(readOptions([given])), socket: undefined });
      const socket = {
        connector: async (address: Address): Promise<Duplex> => {
          const stream = await openStream(toClientOptions(options, false), address);
          // One that is opened while the client is ready is a second, for subscriptions.
          if (!this.ready)
            Object.defineProperty(this, 'stream', { value: stream, configurable: true });
          return stream;
        },
      };
      connectors.add(socket);
      super({ ...options, socket }, Runner);
    }
  }

  for (const name of [
    'server_info',
    'command_queue_length',
    'offline_queue_length',
    'should_buffer',
  ] as const) {
    Object.defineProperty(
      RedisClient.prototype,
      name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
      {
        get(this: RedisClient): unknown {
          return this[name];
        },
      },
    );
  }

  return { RedisClient, createClient: (...params) => new RedisClient(readOptions(params)) };
}
