import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@keyrail/test-utils';
import type { Deployment, Pick } from './deployments';
import type { Notice } from './load';

/** The ms between one fault's end and the next one's start. */
const CALM = 2000;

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

/**
 * Inflicts one fault after another for `seconds`, each kind once before any comes again. Resolves
 * to their number, with the servers sound.
 */
export async function inflictFaults(
  deployment: Deployment,
  seed: number,
  seconds: number,
  tell: (notice: Notice) => Promise<unknown>,
): Promise<number> {
  const pick = toPick(seed);
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const log = (text: string): void =>
    console.error(`${elapsed().toFixed(0).padStart(4)} s  ${deployment.title}: ${text}`);
  let left: string[] = [];
  let count = 0;
  while (elapsed() < seconds) {
    await tell({ type: 'begin-checkpoint' });
    await deployment.replicated();
    await tell({ type: 'end-checkpoint' });
    await sleep(CALM);

    if (left.length === 0) left = Object.keys(deployment.faults);
    const name = pick(left);
    left = left.filter((other) => other !== name);
    log(name);
    await deployment.faults[name](pick, (bucket) => tell({ type: 'migration', bucket })).then(
      () => count++,
      (error: Error) => log(`that did not work, and is not counted (${error.message})`),
    );
    await mend(deployment);
  }
  await sleep(CALM);
  return count;
}
