import { callListener, inCallersContext } from '@keyrail/pubsub';
import type { Backend } from '../backend/backend';
import { inTurn } from '../backend/in-turn';
import { send } from '../request/dispatcher';

/** Runs MONITOR on a link of its own. Resolves to the function that stops it. */
export async function monitor(
  backend: Backend,
  listener: (line: string) => unknown,
): Promise<() => void> {
  const bound = inCallersContext(listener);
  const link = await inTurn(backend, () => backend.openLink(backend, backend.sidePlan()));
  let started = false;
  link.attach({
    restore: async (connection) => started && send(connection, ['MONITOR']),
    onLine: (line) => callListener(backend, bound, line),
  });
  try {
    await send(link, ['MONITOR']);
  } catch (error) {
    link.destroy();
    throw error;
  }
  started = true;
  return () => link.destroy();
}
