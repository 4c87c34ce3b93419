import { KeyrailError, makeClient, messageOf } from '@keyrail/client';
import type { Address, NodeAddressMap } from '@keyrail/client';
import { openStream, showAddress, toAddressMapper } from '@keyrail/client/view';
import { toObject } from '@keyrail/commands';
import type { Duplex } from 'node:stream';
import { COMMANDS, preferredOf, toClientOptions } from './clients';
import { toSentinelAddress, toSentinelOptions } from './clients';
import { conceal } from '../shared/conceal';
import type { RedisOptions, Replica, SentinelAddress } from './options';

/** The base of a `Connector`, which opens the stream in place of `net` and `tls`. */
export abstract class AbstractConnector {
  /** For the subclass's own use. */
  protected stream?: Duplex;
  protected connecting = false;

  constructor(_disconnectTimeout?: number) {}

  /** It is called for each connection. The client destroys the stream when it is done with it. */
  abstract connect(emit: (event: string, error: Error) => void): Promise<Duplex>;

  disconnect(): void {
    this.connecting = false;
    this.stream?.destroy();
  }
}

/** The sentinels, in the order in which they are asked. */
export class SentinelIterator implements Iterator<SentinelAddress> {
  readonly #sentinels: SentinelAddress[];
  #index = 0;

  constructor(sentinels: readonly SentinelAddress[]) {
    this.#sentinels = sentinels.slice();
  }

  next(): IteratorResult<SentinelAddress, undefined> {
    if (this.#index === this.#sentinels.length) return { done: true, value: undefined };
    return { done: false, value: this.#sentinels[this.#index++] };
  }

  /** Starts over: with `fromLast`, at the one that `next()` gave last. */
  reset(fromLast = false): void {
    if (fromLast && this.#index > 0)
      this.#sentinels.unshift(...this.#sentinels.splice(this.#index - 1));
    this.#index = 0;
  }

  /** Returns whether it is new. */
  add(sentinel: SentinelAddress): boolean {
    const isNew = this.#sentinels.every((known) => nameOf(known) !== nameOf(sentinel));
    if (isNew) this.#sentinels.push(sentinel);
    return isNew;
  }
}

/** Connects to the server that the sentinels name for `role`, which may be a replica. */
export class SentinelConnector extends AbstractConnector {
  protected readonly options: RedisOptions;
  protected readonly sentinelIterator: SentinelIterator;
  readonly #map: (announced: Address) => Address;
  #hasAnswer = false;

  constructor(options: RedisOptions) {
    super();
    this.options = options;
    conceal(this, 'options');
    this.#map = toAddressMapper(options.natMap as NodeAddressMap);
    this.sentinelIterator = new SentinelIterator(options.sentinels ?? []);
  }

  async connect(_emit?: (event: string, error: Error) => void): Promise<Duplex> {
    const { sentinelIterator: sentinels, options } = this;
    let cause: unknown;
    // It goes on behind the last to answer, whose answer may be why it is called again.
    for (let laps = this.#hasAnswer ? 2 : 1; laps > 0; laps--) {
      for (let turn = sentinels.next(); !turn.done; turn = sentinels.next()) {
        try {
          const address = this.#map(await this.#ask(toSentinelAddress(turn.value)));
          this.#hasAnswer = true;
          return (this.stream = await openStream(toClientOptions(options), address));
        } catch (error) {
          cause = error;
        }
      }
      sentinels.reset();
    }
    this.#hasAnswer = false;
    throw new KeyrailError('Error', 'SENTINELS_UNAVAILABLE', messageOf(cause), cause);
  }

  async #ask({ host, port }: Address): Promise<Address> {
    const { options } = this;
    const { name, role, sentinelCommandTimeout: timeout = 2000 } = options;
    const { socket, ...login } = toSentinelOptions(options);
    const sentinel = makeClient(COMMANDS, {
      ...login,
      socket: { ...socket, host, port, connectTimeout: timeout, reconnectStrategy: false },
      stallTimeout: timeout,
    });
    const ask = (question: string): Promise<unknown> =>
      sentinel.sendCommand(['sentinel', question, name!]);
    try {
      await sentinel.connect();
      const peers = options.updateSentinels === false ? [] : await ask('sentinels').catch(() => []);
      for (const peer of usable(peers)) this.sentinelIterator.add(this.#map(toAddress(peer)));
      if (role === 'slave') {
        const replica = preferredOf(usable(await ask('slaves')), options);
        if (replica) return toAddress(replica);
      } else {
        const primary = await ask('get-master-addr-by-name');
        if (Array.isArray(primary)) return toAddress({ ip: primary[0], port: primary[1] });
      }
      throw new Error(`The sentinel at ${host}:${port} knows no ${role ?? 'master'} of "${name}"`);
    } finally {
      sentinel.destroy();
    }
  }
}

const nameOf = (sentinel: SentinelAddress): string => showAddress(toSentinelAddress(sentinel));
const toAddress = ({ ip, port }: Replica): Address => ({ host: ip, port: Number(port) });

function usable(reply: unknown): Replica[] {
  const entries = Array.isArray(reply) ? reply.filter(Array.isArray).map(toObject<string>) : [];
  return entries.filter(({ flags }) => !/disconnected|_down/.test(flags)) as unknown as Replica[];
}
