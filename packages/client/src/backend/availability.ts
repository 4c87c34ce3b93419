import type { Events } from '../events/events';
import type { Link } from '../link/link';

/**
 * Has a link speak for its backend while it `isMain`. Otherwise its troubles are errors that leave
 * the status alone. Either way, the backend ends if the link gives up.
 */
export function follow(link: Link, host: Events, isMain = (): boolean => false): Link {
  link.events.on('link:socket', () => isMain() && host.emit('backend:socket', undefined));
  link.events.on('link:ready', () => isMain() && host.emit('backend:ready', undefined));
  link.events.on('link:down', ({ cause, delay }) => {
    if (isMain()) host.emit('backend:down', { cause, delay });
    else if (cause) host.emit('error', { error: cause });
  });
  link.events.on('link:end', ({ cause }) => cause && host.emit('backend:end', { cause }));
  return link;
}
