import type { Session } from '@keyrail/client/backend';

/** Adds the events that only a cluster's user hears. */
export function announceNodes(session: Session): void {
  const { events, announcer } = session;
  events.on('node', ({ change, address, cause }) => {
    if (change !== 'error') announcer.announce(`node-${change}`, address);
    else if (announcer.isHeard('node-error')) announcer.announce('node-error', cause, address);
    else session.report(cause);
  });
  events.on('session:ready', ({ isFirst }) => {
    if (isFirst && session.status === 'ready') announcer.announce('connect');
  });
  events.before('session:end', () => announcer.announce('disconnect'));
}
