import type { BulkString, RedisArgument } from '@keyrail/commands';

import { interrupted, type CursorTarget } from '../backend/cursor-target';
import type { Context } from '../client/context';
import type { KeyScanOptions } from '../client/feature';
import type { Method } from '../client/method';
import { submit } from '../client/submit';
import type { Request } from '../request/request';
import type { Session } from '../session/session';

/** How often one scan starts a server again before it gives up. */
const MOST_RESTARTS = 8;

type Page = [cursor: BulkString, items: BulkString[]];

/**
 * Yields the pages of a scan inside `key` or, without one, of all keys on every server. None is empty.
 */
export async function* scanPages(
  context: Context,
  method: Method,
  key: [RedisArgument] | [],
  options: KeyScanOptions | undefined,
): AsyncGenerator<BulkString[], void> {
  const session = context.session as Session;
  const refusal = session.refusal();
  if (refusal) throw refusal;
  const cursors = session.backend!.cursors?.();
  const targets = key.length > 0 ? [cursors?.forKey()] : (cursors?.forKeyspace() ?? [undefined]);
  for await (const target of targets) yield* scanServer(context, method, key, options, target);
}

/** A cursor means nothing to another server, or after a restart. The scan then starts again. */
async function* scanServer(
  context: Context,
  method: Method,
  key: RedisArgument[],
  options: KeyScanOptions | undefined,
  target: CursorTarget | undefined,
): AsyncGenerator<BulkString[], void> {
  const session = context.session as Session;
  const to = target && { dispatch: (request: Request) => session.dispatchTo(target, request) };
  let origin: unknown;
  let restarts = 0;
  for (let step = options; ;) {
    const request = method.toRequest([...key, step], context.call, context.keyPrefix);
    const [next, items] = await submit<Page>(context, request, to);
    const before = origin;
    origin = target?.origin ?? session.outages;
    if (before !== undefined && before !== origin) {
      if (++restarts > MOST_RESTARTS) throw interrupted('its server keeps changing');
      origin = undefined;
      step = { ...options, cursor: '0' };
      continue;
    }
    const wanted = target?.wants ? items.filter(target.wants) : items;
    if (wanted.length > 0) yield wanted;
    if (String(next) === '0') return;
    step = { ...options, cursor: next };
  }
}
