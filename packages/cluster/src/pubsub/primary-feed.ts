import { ignore, send, sleep, type Link } from '@keyrail/client/backend';
import { keySlot } from '../key-slot';
import { parseOwnSlots } from '../topology/announcements';
import type { ClusterNode } from '../topology/node';
import type { Owners } from '../topology/topology';
import { keyOfNotification } from './keyspace-channels';

/** The time that a message is given to get from one node to the others. */
const BUS_DELAY = 100;

/** What the feeds of one subscriber share. */
export interface Audience {
  /** The feed whose ordinary messages count. The first to have one becomes that. */
  speaker: PrimaryFeed | undefined;
  deliver(type: string, frame: Buffer[]): void;
  /** A node serves a slot that the slot map gives to another. */
  onStaleMap(): void;
}

/**
 * One primary's share of the messages for subscriptions that are made on all of them.
 *
 * A notification comes from one node, but a PUBLISH from every node, and the two can look the same.
 * So what names a key counts only from a node that serves the key's slot, and anything else only from
 * the audience's speaker.
 */
export class PrimaryFeed {
  readonly link: Link;
  readonly #node: ClusterNode;
  readonly #audience: Audience;
  #owners: Owners;
  /** The notifications that wait for the node to say which slots it serves, and those behind them. */
  #doubtful: { type: string; frame: Buffer[]; slot: number }[] = [];
  /** While above zero, it may still bring what a former speaker has brought. */
  #catchingUp = 0;

  constructor(node: ClusterNode, audience: Audience, owners: Owners) {
    this.link = node.openLink('subscriber');
    this.#node = node;
    this.#audience = audience;
    this.#owners = owners;
  }

  take(type: string, frame: Buffer[]): void {
    if (type !== 'message' && type !== 'pmessage') return;
    const audience = this.#audience;
    const key = keyOfNotification(frame.at(-2)!, frame.at(-1)!);
    if (key === undefined) {
      if (this.#catchingUp === 0 && (audience.speaker ??= this) === this)
        audience.deliver(type, frame);
      return;
    }
    const slot = keySlot(key);
    if (this.#doubtful.length === 0 && this.#owners[slot]?.master === this.#node)
      audience.deliver(type, frame);
    else if (this.#doubtful.push({ type, frame, slot }) === 1) void this.#settleDoubts();
  }

  /** What is on its way already was sent under the old slot map, and is judged by that. */
  follow(owners: Owners): void {
    void this.#readToNow().then(() => (this.#owners = owners));
  }

  /** The speaker has gone. */
  catchUp(): void {
    this.#catchingUp++;
    void sleep(BUS_DELAY)
      .then(() => this.#readToNow())
      .then(() => this.#catchingUp--);
  }

  async #readToNow(): Promise<void> {
    if (this.link.isReady) await send(this.link, ['PING']).catch(ignore);
  }

  /** A node that imports a slot has its keys' notifications before any slot map says so. */
  async #settleDoubts(): Promise<void> {
    const node = this.#node;
    while (this.#doubtful.length > 0) {
      const { length } = this.#doubtful;
      const owners = this.#owners;
      const own = parseOwnSlots(await node.ask(['CLUSTER', 'NODES']).catch(ignore));
      for (const { type, frame, slot } of this.#doubtful.splice(0, length)) {
        const isMapped = owners[slot]?.master === node;
        if (!isMapped && own?.owns(slot)) this.#audience.onStaleMap();
        // If the node will not say, a copy too many is better than a notification lost.
        if (isMapped || !own || own.owns(slot) || own.imports(slot))
          this.#audience.deliver(type, frame);
      }
    }
  }
}
