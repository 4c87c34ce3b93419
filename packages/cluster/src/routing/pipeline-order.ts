import { toOperation, type Request } from '@keyrail/client/backend';
import type { RedisArgument } from '@keyrail/commands';
import { hashTagOf, keySlot } from '../key-slot';
import { toPrimaries, type Carrier } from './carrier';
import type { Routing } from './routed-request';
import { SlotShare } from './slot-share';

export const PROBE = toOperation('probe', { readOnly: true, keys: () => [1] });
/** Makes of a key one that does not exist, in the same slot and under the same ACL pattern. */
const ABSENT = Buffer.from('\0keyrail:absent');

/**
 * The carrier for a pipeline, which keeps the order of its commands in each slot that a hash tag names.
 * Keys that share a slot by chance are left alone, as any long pipeline has some.
 */
export function keepingOrder(
  requests: readonly Request[],
  router: Routing,
  carrier: Carrier,
): Carrier {
  if (requests.length < 2) return carrier;
  const shares = new Map<number, SlotShare>();
  let lastTag: string | undefined;
  for (const request of requests) {
    const { operation, args } = request;
    for (const position of operation.keys(args)) {
      const tag = hashTagOf(args[position]);
      if (tag === undefined || tag === lastTag) continue;
      lastTag = tag;
      const slot = keySlot(args[position]);
      if (!shares.has(slot)) shares.set(slot, toShare(request, args[position], router, carrier));
    }
  }
  if (shares.size === 0) return carrier;
  return {
    shares,
    usesReplicas: carrier.usesReplicas,
    ownWrites: carrier.ownWrites,
    ownQueues: carrier.ownQueues,
    get home() {
      return carrier.home;
    },
    carry: (node, request, slot) => carrier.carry(node, request, slot),
    flush: () => carrier.flush?.(),
  };
}

/** A slot that is migrating answers ASK for a key that does not exist. */
function toShare(first: Request, key: RedisArgument, router: Routing, carrier: Carrier): SlotShare {
  const share = new SlotShare(() => {
    const slot = keySlot(key);
    const probe = first.derive(PROBE, [
      'TYPE',
      Buffer.concat([Buffer.from(key as string), ABSENT]),
    ]);
    let wasAsked = false;
    // An ACL may deny the question. Then only the outcome can show that the order was broken.
    const onOutcome = (): void => {
      share.isSteady = !wasAsked;
      (carrier.ownQueues ?? router.slotQueues).turns.reconsider(slot, [share]);
    };
    probe.start(onOutcome, onOutcome);
    router.send(
      probe,
      slot,
      toPrimaries(carrier, () => (wasAsked ||= probe.precededBy !== undefined)),
    );
  });
  return share;
}
