import type { CommandArguments } from '@keyrail/commands';
import { send, type Target } from '../request/dispatcher';
import { ignoresState } from '../request/effects';
import { hasCode } from '../request/refusal';
import type { Request } from '../request/request';
import { keysOf } from '../request/transaction';

/** These run one connection's slow command on a thread, and answer the others meanwhile. */
const THREADED = /^(kvrocks|dragonfly)_version:/m;

/** It changes nothing, but a server that has paused its writes holds it back as it does those. */
const LIKE_A_WRITE = ['EVAL', 'return 1', 0];

/**
 * Asks a server, over a new connection, whether it may be holding a command that another connection
 * has sent. In doubt it may, since giving up on a live connection fails the writes that are on it.
 */
export async function mayBeAtWork(probe: Target, request: Request): Promise<boolean> {
  const ask = (args: CommandArguments): Promise<unknown> =>
    send(probe, args).catch((error: unknown) => error);

  const info = await ask(['INFO']);
  if (typeof info === 'string' && THREADED.test(info)) return !ignoresState(request.args);
  // A paused command counts as blocked, and so does one that a module works on in the background.
  if (typeof info === 'string' && /^blocked_clients:0\b/m.test(info)) return false;
  if (mayRunInBackground(request)) return true;

  const answer = await ask(LIKE_A_WRITE);
  if (!hasCode(answer, 'NOPERM')) return answer !== 1;
  // A pause of all commands would have held the probe, and one of writes does not hold a read. A
  // script holds back the replies ahead of it too, and NOPERM is said in place of BUSY.
  if (request.operation.readOnly || ignoresState(request.args))
    return hasCode(await ask(['PING']), 'BUSY');
  // A write that can only fail, to a key that the user may write. It is held back all the same.
  const [key = ''] = request.settled ? [] : keysOf(request);
  return !/not an integer/.test(String(await ask(['PEXPIREAT', key, 'never'])));
}

/** A module's command has a dot in its name. A flush, or one that no module knows, `replacesData`. */
function mayRunInBackground({ operation, args }: Request): boolean {
  return operation.replacesData || /\.|^(DEBUG|SHUTDOWN|CLUSTER)$/i.test(String(args[0]));
}
