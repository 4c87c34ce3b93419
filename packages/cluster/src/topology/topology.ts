import type { Address } from '@keyrail/client';
import { Alarm, now, type ErrorFactory } from '@keyrail/client/backend';
import type { AnnouncedNode, SlotRange } from './announcements';
import { SLOTS } from '../key-slot';
import { ClusterNode, type NodeHost } from './node';

/** A node that is importing its first slot is in no slot map yet. It is kept this long. */
const REDIRECTION_TARGET_LIFE = 5000;
/** A node that has left the map gets this long to serve the commands that are blocked on it. */
const FAREWELL = 1000;
/** And this long for the replies that it owes, as it may be holding writes back for a failover. */
const LONGEST_FAREWELL = 30_000;
/** How many nodes are connected to, or let go, in one turn of the event loop. */
export const NODES_PER_TURN = 4;

export interface Shard<Node> {
  readonly master: Node;
  readonly replicas: readonly Node[];
}

/** For each slot, who serves it. */
export type Owners = readonly (Shard<ClusterNode> | undefined)[];

export interface TopologyListener {
  onNodeAdded(node: ClusterNode): void;
  onNodeRemoved(node: ClusterNode): void;
  onSlotMoved(slot: number): void;
  /** A node that has lost slots does not answer. */
  onStranded(node: ClusterNode): void;
}

/** The nodes, and which of them serve each slot. */
export class Topology {
  slots = new Array<Shard<ClusterNode> | undefined>(SLOTS).fill(undefined);
  /** By the address that each announces. */
  readonly nodes = new Map<string, ClusterNode>();
  masters: ClusterNode[] = [];
  replicas: ClusterNode[] = [];

  readonly #host: NodeHost & TopologyListener;
  /** The nodes that are in no slot map, each with the time from which it is to go. */
  readonly #unlisted = new Map<ClusterNode, number>();
  /** The nodes that a MOVED has given a slot since the last slot map. */
  readonly #heirs = new Set<ClusterNode>();
  /** The nodes that have lost slots, and may still hold commands for them. */
  readonly #losers = new Set<ClusterNode>();
  readonly #nextSweep = new Alarm(() => this.sweep());

  constructor(host: NodeHost & TopologyListener) {
    this.#host = host;
  }

  /** Takes a whole new slot map. Returns whether anything has changed. */
  apply(ranges: readonly SlotRange[]): boolean {
    const shards = new Map<ClusterNode, Shard<ClusterNode>>();
    const slots = new Array<Shard<ClusterNode> | undefined>(SLOTS).fill(undefined);
    for (const range of ranges) {
      const master = this.#nodeAt(range.master);
      if (!shards.has(master)) shards.set(master, this.#toShard(master, range));
      slots.fill(shards.get(master), range.from, range.to + 1);
    }
    const { slots: before, replicas: formerReplicas } = this;
    this.masters = [...shards.keys()];
    this.replicas = [...shards.values()].flatMap((shard) => shard.replicas);
    this.slots = slots;
    this.#heirs.clear();
    let isNews = formerReplicas.length !== this.replicas.length;
    for (let slot = 0; slot < SLOTS; slot++) {
      const owner = before[slot]?.master;
      if (owner === slots[slot]?.master) continue;
      isNews = true;
      if (owner !== undefined) this.#take(slot, owner);
    }

    const listed = new Set([...this.masters, ...this.replicas]);
    for (const node of this.nodes.values()) {
      if (listed.has(node)) this.#unlisted.delete(node);
      else if (!this.#unlisted.has(node)) this.#unlisted.set(node, now());
    }
    if (this.#unlisted.size + this.#losers.size > 0) this.#nextSweep.ringIn(0);
    return isNews;
  }

  knows(id: string): boolean {
    return [...this.nodes.values()].some((node) => node.id === id);
  }

  /** Whether a slot map is of this cluster, as far as ids tell: it names a node that is known. */
  recognises(ranges: readonly SlotRange[]): boolean {
    const ids = new Set([...this.nodes.values()].map((node) => node.id).filter(Boolean));
    const isKnown = ({ id }: AnnouncedNode): boolean => ids.has(id);
    return (
      ids.size === 0 ||
      ranges.some(({ master, replicas }) => isKnown(master) || replicas.some(isKnown))
    );
  }

  /** A node that is in no slot map, for one command. It is not kept. */
  visit(announced: AnnouncedNode): ClusterNode {
    const known = this.nodes.get(nameOf(announced));
    return known ?? Object.assign(this.#create(announced), { id: announced.id });
  }

  /** The node that a redirection points to. */
  target(announced: Address): ClusterNode {
    const isNew = !this.nodes.has(nameOf(announced));
    const node = this.#nodeAt(announced);
    if (isNew || this.#unlisted.has(node))
      this.#unlisted.set(node, now() + REDIRECTION_TARGET_LIFE);
    return node;
  }

  /** Believes a MOVED. Returns whether that was news. */
  move(slot: number, master: ClusterNode): boolean {
    if (this.slots[slot]?.master === master) return false;
    this.#heirs.add(master);
    const before = this.slots[slot];
    this.slots[slot] = { master, replicas: [] };
    if (before) this.#take(slot, before.master);
    return true;
  }

  /** Lets go of the nodes that have left, each as soon as it is idle, dead or out of time. */
  sweep(): void {
    for (const node of this.#losers) {
      if (node.isIdle) this.#losers.delete(node);
      else if (!node.checkHealth()) this.#rescueFrom(node);
    }
    let removed = 0;
    for (const [node, since] of this.#unlisted) {
      if (now() < since || this.#heirs.has(node)) continue;
      const farewell = node.owesReply ? LONGEST_FAREWELL : FAREWELL;
      if (!node.isIdle && !node.isSilent && now() < since + farewell) continue;
      if (removed++ === NODES_PER_TURN) return this.#nextSweep.ringIn(0);
      this.#unlisted.delete(node);
      this.nodes.delete(node.address);
      node.remove();
      this.#host.onNodeRemoved(node);
    }
  }

  close(toError: ErrorFactory): void {
    this.#unlisted.clear();
    this.#losers.clear();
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

  /** A slot that the node serves: `former` if that still is one, or if it has none left. */
  slotOf(node: ClusterNode, former: number): number {
    return this.slots[former]?.master === node ? former : (this.sampleSlots().get(node) ?? former);
  }

  /** A usable primary, a connected one if there is any, and `shunned` only if there is no other. */
  randomPrimary(shunned?: ClusterNode): ClusterNode | undefined {
    const usable = this.masters.filter((node) => node.isUsable && node !== shunned);
    if (usable.length === 0) return shunned?.isUsable ? shunned : undefined;
    const connected = usable.filter((node) => node.link?.isReady);
    const choices = connected.length > 0 ? connected : usable;
    return choices[Math.floor(Math.random() * choices.length)];
  }

  #take(slot: number, from: ClusterNode): void {
    this.#losers.add(from);
    this.#host.onSlotMoved(slot);
  }

  /** Others may still reach a demoted node, which then stays in the slot map as a replica. */
  #rescueFrom(node: ClusterNode): void {
    this.#host.onStranded(node);
    if (node.isReplica && node.isSilent) node.hangUp();
  }

  #toShard(master: ClusterNode, range: SlotRange): Shard<ClusterNode> {
    master.describe(range.master.id, range.master.zone, master);
    const replicas = range.replicas.map((announced) => {
      const replica = this.#nodeAt(announced);
      replica.describe(announced.id, announced.zone, master);
      return replica;
    });
    return { master, replicas };
  }

  #nodeAt(announced: Address): ClusterNode {
    let node = this.nodes.get(nameOf(announced));
    if (node !== undefined) return node;
    node = this.#create(announced);
    this.nodes.set(node.address, node);
    this.#host.onNodeAdded(node);
    return node;
  }

  #create({ host, port }: Address): ClusterNode {
    const { mapAddress, settingsFor } = this.#host.cluster;
    return new ClusterNode(this.#host, { host, port }, settingsFor(mapAddress({ host, port })));
  }
}

const nameOf = ({ host, port }: Address): string => `${host}:${port}`;
