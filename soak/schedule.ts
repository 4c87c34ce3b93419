import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@keyrail/test-utils';
import { PACKET_FAULTS, type Deployment, type Pick } from './deployments';
import type { Notice } from './load';

/** The ms between one fault's end and the next one's start. */
const CALM = 2000;
/** A fault is announced so many ms ahead, since it also takes the writes that came just before it. */
const NOTICE = 250;
export const NETWORK_SHARE = 0.2;

function toPick(seed: number): Pick {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** Whatever a fault has left frozen or dead comes back, and the servers agree again. */
async function mend(deployment: Deployment): Promise<void> {
  for (const server of deployment.servers) {
    if (server.running && !server.responsive) server.thaw();
    // Another program may have borrowed its port meanwhile.
    const runs = async (): Promise<boolean> => server.running || server.restart().then(() => true);
    await until(runs, { timeout: 30_000, interval: 500, what: `${server.address} to restart` });
  }
  await deployment.settled();
}

export interface Schedule {
  seed: number;
  /** How long the servers' faults go on. Those of the network follow, for a share of that. */
  seconds: number;
  /** Which kinds are wanted, by name. */
  faults: RegExp;
}

/**
 * Inflicts one fault after another, each kind once before any comes again. Resolves to how often
 * each was inflicted, with the servers sound.
 */
export async function inflictFaults(
  deployment: Deployment,
  { seed, seconds, faults }: Schedule,
  tell: (notice: Notice) => Promise<unknown>,
): Promise<Map<string, number>> {
  const pick = toPick(seed);
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const log = (text: string): void =>
    console.error(`${elapsed().toFixed(0).padStart(4)} s  ${deployment.title}: ${text}`);
  const counts = new Map<string, number>();

  const inflictFor = async (duration: number, kinds: string[]): Promise<void> => {
    const end = elapsed() + duration;
    let left: string[] = [];
    while (kinds.length > 0 && elapsed() < end) {
      await tell({ type: 'begin-checkpoint' });
      await deployment.replicated();
      await tell({ type: 'end-checkpoint' });
      await sleep(CALM - NOTICE);

      if (left.length === 0) left = kinds;
      const name = pick(left);
      left = left.filter((other) => other !== name);
      await tell({ type: 'fault', name });
      await sleep(NOTICE);
      log(name);
      await deployment.faults[name](pick, (bucket) => tell({ type: 'migration', bucket })).then(
        () => counts.set(name, (counts.get(name) ?? 0) + 1),
        (error: Error) => log(`that did not work, and is not counted (${error.message})`),
      );
      await mend(deployment);
    }
  };

  // Apart, so that a machine without namespaces has the same faults of the servers, and as many.
  const wanted = Object.keys(deployment.faults).filter((name) => faults.test(name));
  const ofServers = wanted.filter((name) => !PACKET_FAULTS.includes(name));
  const ofNetwork = wanted.filter((name) => PACKET_FAULTS.includes(name));
  await inflictFor(seconds, ofServers);
  await inflictFor(ofServers.length > 0 ? seconds * NETWORK_SHARE : seconds, ofNetwork);
  await sleep(CALM);
  return counts;
}
