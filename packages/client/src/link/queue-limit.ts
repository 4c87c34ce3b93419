import { QueueFullError } from '../errors';
import type { Settings } from '../options/settings';
import type { Queue } from '../request/queue';
import type { Request } from '../request/request';

/** Later commands rely on a SELECT, an UNSUBSCRIBE or a part of a bare MULTI, so those always pass. */
function isReliedOn({ operation, effects, state }: Request): boolean {
  if (operation.mustBeSent || state?.multi) return true;
  return effects.isBarrier === true && effects.step !== 'transaction';
}

/**
 * Holds a queue to `commandsQueueMaxLength`, of which `length` is used. Returns whether the request
 * may join it. If the queue is full, that request or the oldest one is rejected.
 */
export function makeRoom(
  queue: Queue<Request>,
  length: number,
  request: Request,
  { maxQueueLength, dropOldest }: Settings,
): boolean {
  if (length < maxQueueLength || isReliedOn(request)) return true;
  const oldest = dropOldest ? queue.first : undefined;
  const victim = oldest && !isReliedOn(oldest) ? oldest : request;
  victim.cancel((mayHaveRun) => new QueueFullError('commandsQueueMaxLength', mayHaveRun));
  return victim !== request;
}
