import { callListener, inCallersContext } from '@keyrail/pubsub';
import { send } from '../request/dispatcher';
import { inTurn } from '../session/in-turn';
import type { Session } from '../session/session';

/** Runs MONITOR on a link of its own. Resolves to the function that stops it. */
export async function monitor(
  session: Session,
  listener: (line: string) => unknown,
): Promise<() => void> {
  const bound = inCallersContext(listener);
  const link = await inTurn(session, () => session.backend!.openLink('monitor'));
  let started = false;
  link.attach({
    restore: async (connection) => started && send(connection, ['MONITOR']),
    onLine: (line) => callListener(session, bound, line),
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
