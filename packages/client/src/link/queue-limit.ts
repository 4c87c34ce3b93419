import { QueueFullError } from '../errors';
import type { Settings } from '../options/settings';
import type { Queue } from '../request/queue';
import type { ErrorFactory, Request } from '../request/request';
import { sizeOf, toFree, weigh, type Weighed } from './memory-limit';

/** Later commands rely on a SELECT, an UNSUBSCRIBE or a part of a bare MULTI, so those always pass. */
function isReliedOn({ operation, effects, state }: Request): boolean {
  if (operation.mustBeSent || state?.multi) return true;
  return effects.isBarrier === true && effects.step !== 'transaction';
}

const tooLong: ErrorFactory = (ran) => new QueueFullError('commandsQueueMaxLength', ran);

/**
 * Holds a queue to `commandsQueueMaxLength`, of which `length` is used, and to the memory that there
 * is. Returns whether the request may join it. If it is full, that request or the oldest are rejected.
 * `line` is what has that `length`, where the queue is one of many.
 */
export function makeRoom(
  queue: Queue<Request>,
  length: number,
  request: Request,
  { maxQueueLength, dropOldest }: Settings,
  line: Weighed = queue,
): boolean {
  const size = sizeOf(request);
  const shortage = weigh(line, length, request, size, dropOldest);
  if ((shortage === undefined && length < maxQueueLength) || isReliedOn(request)) return true;
  const toError = shortage ?? tooLong;
  const wanted = shortage ? toFree(size) : 1;
  let freed = 0;
  while (dropOldest && freed < wanted) {
    const oldest = queue.first;
    // A settled one marks a place in the barrier, and would not leave.
    if (oldest === undefined || oldest.settled || isReliedOn(oldest)) break;
    freed += sizeOf(oldest);
    oldest.cancel(toError);
  }
  if (freed === 0) request.cancel(toError);
  return freed > 0;
}
