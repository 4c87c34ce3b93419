import type { HasContext } from '../client/context';
import { CONTEXT } from '../client/symbols';
import type { Session } from '../session/session';

/** The client's methods know only its session's interface. Features need the whole of it. */
export function sessionOf(client: HasContext): Session {
  return client[CONTEXT].session as Session;
}

/** The client's session. It throws if that takes no new work. */
export function openSession(client: HasContext): Session {
  const session = sessionOf(client);
  const refusal = session.refusal();
  if (refusal) throw refusal;
  return session;
}
