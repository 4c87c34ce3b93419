import { DEFAULT_CALL } from '../request/call-settings';
import type { ConnectionState } from '../request/connection-state';
import { toOperation, type OperationFacts } from '../request/operation';
import { Request } from '../request/request';
import type { Session } from './session';

/**
 * Runs `action` where a command that is called now would be sent: at once, or when the changes of
 * state ahead of it are answered. It rejects where such a command would.
 */
export function inTurn<Result>(
  session: Session,
  action: (state: ConnectionState) => Result,
  facts?: OperationFacts,
  name = 'turn',
): Promise<Awaited<Result>> {
  const operation = toOperation(name, { ...facts, transformReply: action });
  const request = new Request(operation, [], { ...DEFAULT_CALL, pending: session.pending });
  const result = request.promise<Awaited<Result>>();
  session.dispatchTo({ dispatch: () => request.complete(request.state) }, request);
  return result;
}
