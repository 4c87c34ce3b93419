// A cursor means something only to the server that gave it, and a cluster's keys are on many.
import { invalidArgument } from '@keyrail/client';
import { interrupted } from '@keyrail/client/backend';
import type { Cursors, CursorTarget, Request } from '@keyrail/client/backend';
import { keySlot, SLOTS } from '../key-slot';
import type { ClusterNode } from '../topology/node';
import type { Owners } from '../topology/topology';
import { toPrimaries, USUAL, type Carrier } from './carrier';
import { findImports, findNewcomers } from './census';
import { sendPart } from './parts';
import type { Routing } from './routed-request';
import { NO_SLOT } from './slot-queues';

/** How often a scan goes after the slots that have moved meanwhile, before it gives up. */
const MOST_ROUNDS = 16;
/** The low digits of a cluster's cursor name a node. With more, a cursor would outgrow a double. */
const TAGS = 2n ** 20n;

export interface ScanRouting extends Routing {
  route(request: Request, carrier: Carrier): void;
  /** Resolves once the slot map is newer than this call. */
  freshMap(): Promise<void>;
}

/** Takes the iterators' scans to the nodes. */
export class ClusterCursors implements Cursors {
  readonly #router: ScanRouting;

  constructor(router: ScanRouting) {
    this.#router = router;
  }

  forKey(): CursorTarget {
    return toTarget((request, carrier) => this.#router.route(request, carrier));
  }

  /** Each primary, and then each node that is gaining a slot or has gained one, for that slot's keys. */
  async *forKeyspace(): AsyncGenerator<CursorTarget, void> {
    const router = this.#router;
    const scannedOn: (ClusterNode | undefined)[] = [];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      await router.freshMap();
      const gains = findGains(scannedOn, router.topology.slots);
      if (gains.size === 0) return;

      for (const [primary, slots] of gains) {
        const [sample] = slots;
        // The primary itself while it is one, and else whoever has taken its place.
        let slot = sample;
        let last = primary;
        const target = toTarget(
          (request, carrier) => {
            slot = router.topology.slotOf(primary, slot);
            router.send(request, slot, carrier);
          },
          (node) => (last = node),
        );
        yield round === 0 ? target : narrow(target, slots);
        for (const each of slots) scannedOn[each] = last;
      }
      // Ahead of the next map, so that a migration which ends meanwhile shows in one of the two.
      const { topology } = router;
      const samples = Array.from(gains, ([primary, [sample]]) => topology.slotOf(primary, sample));
      for (const { announced, slots } of await findImports(router, samples)) {
        const known = topology.masters.find(({ id }) => id === announced.id);
        const target = toTarget((request, carrier) => {
          if (router.isClosed) router.send(request, NO_SLOT, carrier);
          else carrier.carry(known ?? topology.target(announced), request, NO_SLOT);
        });
        yield narrow(target, slots);
      }
    }
    throw interrupted('slots keep moving');
  }
}

function toTarget(
  send: (request: Request, carrier: Carrier) => void,
  onCarry?: (node: ClusterNode) => void,
): CursorTarget {
  const carrier = toPrimaries(USUAL, onCarry);
  return { dispatch: (request) => send(request, carrier) };
}

function narrow(target: CursorTarget, slots: ReadonlySet<number>): CursorTarget {
  // A name that has lost bytes in decoding has no slot that can be worked out.
  const wants = (key: string | Buffer): boolean =>
    slots.has(keySlot(key)) || key.includes('\ufffd');
  return Object.assign(target, { wants });
}

/**
 * The slots that each primary has and that were not scanned on it. Its predecessor will not do: SCAN
 * is never redirected, so that one may have answered when it was already demoted, and empty.
 */
function findGains(scannedOn: readonly unknown[], owners: Owners): Map<ClusterNode, Set<number>> {
  const gains = new Map<ClusterNode, Set<number>>();
  for (let slot = 0; slot < SLOTS; slot++) {
    const primary = owners[slot]?.master;
    if (!primary || scannedOn[slot] === primary) continue;
    gains.set(primary, (gains.get(primary) ?? new Set<number>()).add(slot));
  }
  return gains;
}

/**
 * One step of SCAN over all primaries: in the order of their slots, and then those that are importing
 * their first. The cursor is a node's own, with a tag for that node. If no primary has the tag any
 * more, the scan begins again.
 */
export async function scanStep(request: Request, router: Routing, carrier: Carrier): Promise<void> {
  const [verb, given, ...options] = request.args;
  if (!/^\d+$/.test(String(given)))
    throw invalidArgument('scan: the cursor must be 0, or one that scan gave');
  const cursor = BigInt(String(given));
  const slots = router.topology.sampleSlots();
  const primaries = [...slots.keys()];
  const addNewcomers = async (): Promise<number> =>
    primaries.push(...(await findNewcomers(router)));
  if (cursor !== 0n && !toTags(primaries).includes(cursor % TAGS)) await addNewcomers();
  if (request.settled) return;
  const found = toTags(primaries).indexOf(cursor % TAGS);
  const at = Math.max(found, 0);
  const primary = primaries[at];

  let answeredBy = primary;
  const onPrimary = toPrimaries(carrier, (node) => (answeredBy = node));
  const send = (part: Request): void =>
    slots.has(primary)
      ? router.send(part, slots.get(primary)!, onPrimary)
      : onPrimary.carry(primary, part, NO_SLOT);
  const reply = await sendPart(request, send, [verb, found === -1 ? 0 : cursor / TAGS, ...options]);
  if (reply instanceof Error) throw reply;
  const [own, keys] = reply as [string | Buffer, unknown];
  const rest = BigInt(String(own));
  if (rest === 0n && at + 1 === slots.size && primaries.length === slots.size) await addNewcomers();
  const tags = toTags(primaries);
  let next = rest === 0n ? (tags[at + 1] ?? 0n) : rest * TAGS + tags[at];
  // The step went to a successor, for which the cursor meant nothing.
  if (answeredBy !== primary) next = tags[at];
  request.complete([typeof own === 'string' ? String(next) : Buffer.from(String(next)), keys]);
}

/** A number from 1 up for each node, by its id, and so the same for every client. */
function toTags(nodes: ClusterNode[]): bigint[] {
  const tags = new Set<bigint>();
  for (const { id, address } of nodes) {
    let tag = BigInt(keySlot(id || address) * 64 + (keySlot(address) % 64));
    while (tag === 0n || tags.has(tag)) tag = (tag + 1n) % TAGS;
    tags.add(tag);
  }
  return [...tags];
}
