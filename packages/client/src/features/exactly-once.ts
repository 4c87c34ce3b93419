import type { Feature } from '../client/feature';
import type { KeyPrefix } from '../client/key-prefix';
import { Ledgers } from '../once/ledgers';
import { ExactlyOnceStep } from '../once/step';
import type { Session } from '../session/session';

const ledgersOfSession = new WeakMap<Session, Ledgers>();

/** Puts the step into a session, on first use. A task's client shares the ledgers of its parent. */
function coverWrites(session: Session, keyPrefix: KeyPrefix | undefined): Ledgers {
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

/** The `exactlyOnce` option of a call. */
export const exactlyOnce: Feature = { equipment: { coverWrites } };
