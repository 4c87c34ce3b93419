import type { Link } from '../link/link';
import { setImmediate } from '../runtime';
import type { BackendHost } from './backend';

/**
 * Has a link speak for its backend while it `isMain`. Otherwise its troubles are errors that leave
 * the status alone. Either way, the backend ends if the link gives up.
 */
export function follow(link: Link, host: BackendHost, isMain = (): boolean => false): Link {
  const { events } = host;
  link.events.on('link:attempt', () => isMain() && events.emit('backend:attempt', undefined));
  link.events.on('link:socket', () => isMain() && events.emit('backend:socket', undefined));
  link.events.on('link:ready', () => isMain() && events.emit('backend:ready', undefined));
  link.events.on('link:down', ({ cause, delay }) => {
    if (isMain()) events.emit('backend:down', { cause, delay });
    // If the main link goes down with it, that one tells of the outage for both.
    else if (cause)
      setImmediate(() => host.status === 'ready' && events.emit('error', { error: cause }));
  });
  link.events.on('link:end', ({ cause }) => cause && events.emit('backend:end', { cause }));
  return link;
}
