import type { Client } from '@keyrail/client';
import { Seam } from '@keyrail/client/view';
import type { EventEmitter } from 'node:events';
import { Subscriber as Adapter } from '../shared/subscriber';
import { translate } from './errors';
import type { Call } from './verb';

type Owner = EventEmitter & { mode?: string };

/** Subscriptions with ioredis's replies, events and `mode`. */
export class Subscriber extends Adapter {
  readonly #owner: Owner;
  readonly #stringNumbers: boolean;

  constructor(owner: Owner, stringNumbers: boolean) {
    super((event, channel, message, pattern) => {
      const matched = pattern ? [pattern.toString()] : [];
      if (owner.listenerCount(event) > 0)
        owner.emit(event, ...matched, channel.toString(), message.toString());
      owner.emit(`${event}Buffer`, ...matched, channel, message);
    });
    this.#owner = owner;
    this.#stringNumbers = stringNumbers;
  }

  /** Subscribes through the client. `keeps` says whether the subscriptions outlast a loss, or the end. */
  follow(client: Client, keeps: (isFinal: boolean) => boolean): void {
    const seam = new Seam(client);
    const onLoss = (isFinal: boolean): void => {
      if (!keeps(isFinal)) this.forget();
      this.#showMode();
    };
    if (client.isReady) this.moveTo(client);
    seam.on('session:ready', ({ isFirst }) => isFirst && this.moveTo(client));
    seam.on('session:reconnecting', () => onLoss(false));
    seam.on('session:end', () => onLoss(true));
  }

  /** Resolves to the number of subscriptions. */
  async send({ args }: Call): Promise<number | string> {
    const confirmations = await this.run(args).catch((error: unknown) => {
      throw translate(error, args);
    });
    const { count } = confirmations.at(-1)!;
    this.#showMode();
    return this.#stringNumbers ? String(count) : count;
  }

  /** A cluster has no mode, and a monitor keeps its own. */
  #showMode(): void {
    const owner = this.#owner;
    if (owner.mode === 'normal' || owner.mode === 'subscriber')
      owner.mode = this.isEmpty ? 'normal' : 'subscriber';
  }
}
