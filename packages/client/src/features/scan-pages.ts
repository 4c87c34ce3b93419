import type { BulkString, RedisArgument } from '@keyrail/commands';
import type { CursorTarget } from '../backend/cursor-target';
import type { Context } from '../client/context';
import type { KeyScanOptions } from '../client/feature';
import type { Method } from '../client/method';
import { submit } from '../client/submit';
import type { Request } from '../request/request';
import type { Session } from '../session/session';
import { ScanOrigin } from './scan-origin';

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
  if (cursors === undefined || key.length > 0)
    return yield* scanServer(context, method, key, options, cursors?.forKey());
  // One cursor cannot stand for several servers.
  for await (const target of cursors.forKeyspace())
    yield* scanServer(context, method, key, { ...options, cursor: '0' }, target);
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
  const origin = new ScanOrigin(session, key.length === 0);
  for (let step = options, start = options; ;) {
    const request = method.toRequest([...key, step], context.call, context.keyPrefix);
    request.operation = { ...request.operation, adapt: origin.adapt };
    const [next, items] = await submit<Page>(context, request, to);
    if (!(await origin.accepts(next))) {
      step = start;
      continue;
    }
    // The caller's own cursor belongs to the first server.
    start = { ...options, cursor: '0' };
    const wanted = target?.wants ? items.filter(target.wants) : items;
    if (wanted.length > 0) yield wanted;
    if (String(next) === '0') return;
    step = { ...options, cursor: next };
  }
}
