import type { Address } from '@keyrail/client';
import { Alarm, now, type ErrorFactory } from '@keyrail/client/backend';
import type { AnnouncedNode, SlotRange } from './announcements';
import { SLOTS } from '../key-slot';
import { ClusterNode, type NodeHost } from './node';
import type { ClusterSettings } from '../options';

/** A node that is importing its first slot is in no slot map yet. It is kept this long. */
const REDIRECTION_TARGET_LIFE = 5000;
/** A node that has left the map gets this long to answer what it still holds. */
const FAREWELL = 1000;
/** How many nodes are connected to, or let go, in one turn of the event loop. */
export const NODES_PER_TURN = 4;

/** Why a node that is not in the slot map is still kept, and until when. */
interface Stay {
  readonly reason: 'redirection' | 'unlisted' | 'farewell';
  readonly until: number;
}

export interface Shard<Node> {
  readonly master: Node;
  readonly replicas: readonly Node[];
}

export interface TopologyListener {
  onNodeAdded(node: ClusterNode): void;
  onNodeRemoved(node: ClusterNode): void;
  onSlotMoved(slot: number): void;
}

/** The nodes, and which of them serve each slot. */
export class Topology {
  slots = new Array<Shard<ClusterNode> | undefined>(SLOTS).fill(undefined);
  /** By the address that each announces. */
  readonly nodes = new Map<string, ClusterNode>();
  masters: ClusterNode[] = [];
  replicas: ClusterNode[] = [];

  readonly #host: NodeHost & TopologyListener;
  readonly #settings: ClusterSettings;
  readonly #unlisted = new Map<ClusterNode, Stay>();
  /** The nodes that a MOVED has given a slot since the last slot map. */
  readonly #heirs = new Set<ClusterNode>();
  readonly #nextSweep = new Alarm(() => this.sweep());

  constructor(host: NodeHost & TopologyListener, settings: ClusterSettings) {
    this.#host = host;
    this.#settings = settings;
  }

  /** Takes a whole new slot map. */
  apply(ranges: readonly SlotRange[]): void {
    const shards = new Map<ClusterNode, Shard<ClusterNode>>();
    const slots = new Array<Shard<ClusterNode> | undefined>(SLOTS).fill(undefined);
    for (const { from, to, master: announced, replicas } of ranges) {
      const master = this.#nodeAt(announced);
      if (!shards.has(master))
        shards.set(master, { master, replicas: replicas.map((it) => this.#nodeAt(it)) });
      slots.fill(shards.get(master), from, to + 1);
    }
    this.masters = [...shards.keys()];
    this.replicas = [...shards.values()].flatMap((shard) => shard.replicas);
    const before = this.slots;
    this.slots = slots;
    this.#heirs.clear();
    for (let slot = 0; slot < SLOTS; slot++) {
      const owner = before[slot]?.master;
      if (owner !== undefined && owner !== slots[slot]?.master) this.#host.onSlotMoved(slot);
    }

    const listed = new Set([...this.masters, ...this.replicas]);
    for (const node of this.nodes.values()) {
      if (listed.has(node)) this.#unlisted.delete(node);
      else if (!this.#unlisted.has(node))
        this.#unlisted.set(node, { reason: 'unlisted', until: 0 });
    }
    if (this.#unlisted.size > 0) this.#nextSweep.ringIn(0);
  }

  /** The node that a redirection points to. */
  target(announced: Address): ClusterNode {
    const isNew = !this.nodes.has(nameOf(announced));
    const node = this.#nodeAt(announced);
    if (isNew || this.#unlisted.has(node))
      this.#unlisted.set(node, { reason: 'redirection', until: now() + REDIRECTION_TARGET_LIFE });
    return node;
  }

  /** Believes a MOVED. Returns whether that was news. */
  move(slot: number, master: ClusterNode): boolean {
    if (this.slots[slot]?.master === master) return false;
    this.#heirs.add(master);
    const before = this.slots[slot];
    this.slots[slot] = { master, replicas: [] };
    if (before) this.#host.onSlotMoved(slot);
    return true;
  }

  /** Lets go of the nodes that have left, each as soon as it is idle, dead or out of time. */
  sweep(): void {
    let removed = 0;
    for (const [node, { reason, until }] of this.#unlisted) {
      if (until > now()) continue;
      if (reason !== 'farewell' && !node.isIdle && node.checkHealth()) {
        if (reason === 'unlisted')
          this.#unlisted.set(node, { reason: 'farewell', until: now() + FAREWELL });
      } else if (!this.#heirs.has(node)) {
        if (removed++ === NODES_PER_TURN) return this.#nextSweep.ringIn(0);
        this.#unlisted.delete(node);
        this.nodes.delete(node.address);
        node.remove();
        this.#host.onNodeRemoved(node);
      }
    }
  }

  close(toError: ErrorFactory): void {
    this.#unlisted.clear();
    this.#nextSweep.clear();
    for (const node of this.nodes.values()) node.remove(toError);
  }

  /** For each primary, one slot that it serves. */
  sampleSlots(): Map<ClusterNode, number> {
    const samples = new Map<ClusterNode, number>();
    for (
      let slot = 0, last: Shard<ClusterNode> | undefined;
      slot < SLOTS;
      last = this.slots[slot++]
    ) {
      const shard = this.slots[slot];
      if (shard && shard !== last && !samples.has(shard.master)) samples.set(shard.master, slot);
    }
    return samples;
  }

  #nodeAt(announced: Address | AnnouncedNode): ClusterNode {
    let node = this.nodes.get(nameOf(announced));
    const isNew = node === undefined;
    if (node === undefined) {
      const address = this.#settings.mapAddress({ host: announced.host, port: announced.port });
      node = new ClusterNode(this.#host, announced, this.#settings.settingsFor(address));
      this.nodes.set(node.address, node);
    }
    if ('id' in announced) node.id = announced.id;
    if (isNew) this.#host.onNodeAdded(node);
    return node;
  }
}

const nameOf = ({ host, port }: Address): string => `${host}:${port}`;
