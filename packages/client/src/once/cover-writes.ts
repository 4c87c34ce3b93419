import type { KeyPrefix } from '../client/key-prefix';
import { Ledgers } from './ledgers';
import { ExactlyOnceStep } from './step';
import type { Session } from '../session/session';

const ledgersOfSession = new WeakMap<Session, Ledgers>();

/** Puts the step into a session, on first use. A task's client shares the ledgers of its parent. */
export function coverWrites(session: Session, keyPrefix: KeyPrefix | undefined): Ledgers {
  let ledgers = ledgersOfSession.get(session);
  if (ledgers !== undefined) return ledgers;
  const { parent } = session;
  session.interpose((next) => {
    ledgers = parent ? coverWrites(parent, keyPrefix) : new Ledgers(session, next, keyPrefix);
    return new ExactlyOnceStep(session, next, ledgers);
  });
  ledgersOfSession.set(session, ledgers!);
  return ledgers!;
}
