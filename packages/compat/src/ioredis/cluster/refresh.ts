import { ignore, now, sleep } from '@keyrail/client/view';
import { keySlot } from '@keyrail/cluster';
import { timeoutError } from '../errors';
import type { ClusterClient } from './nodes';

type SlotRange = [start: number, end: number, primary: [host: string, port: number, id?: string]];

/**
 * Resolves once the client knows each slot's primary as the cluster does. The client fetches the
 * whole map again when it is redirected, so it is sent a read for a slot that it has wrong.
 */
export async function refreshSlots(client: ClusterClient, timeout = 5000): Promise<void> {
  const deadline = now() + timeout;
  const timed = client.withCommandOptions({ timeout }) as unknown as ClusterClient;
  for (;;) {
    const slot = findOutdated(client, await timed.sendCommand<SlotRange[]>(['cluster', 'SLOTS']));
    if (slot === undefined) return;
    if (now() > deadline) throw timeoutError(false);
    const key = keyIn(slot);
    await timed.sendCommand(key, false, ['exists', key]).catch(ignore);
    await sleep(25);
  }
}

function findOutdated({ slots }: ClusterClient, ranges: SlotRange[]): number | undefined {
  for (const [start, end, [host, port, id]] of ranges) {
    for (let slot = start; slot <= end; slot++) {
      const known = slots[slot]?.master;
      if (id ? known?.id !== id : known?.address !== `${host}:${port}`) return slot;
    }
  }
  return undefined;
}

function keyIn(slot: number): string {
  let number = 0;
  while (keySlot(String(number)) !== slot) number++;
  return String(number);
}
