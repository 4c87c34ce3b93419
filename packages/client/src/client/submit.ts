// The last step above the seam: every command of every kind of client passes through here.
import { copyError } from '../errors';
import type { Target } from '../request/dispatcher';
import { intendedEffects } from '../request/effects';
import { guard } from '../request/guard';
import { toOperation } from '../request/operation';
import { ignore, Request } from '../request/request';
import { isTraced, traceCommand } from '../request/tracing';
import { queueMicrotask } from '../runtime';
import type { Context } from './context';

export function submit<Reply>(
  context: Context,
  request: Request,
  to: Target = context.session,
): Promise<Reply> {
  const promise = begin<Reply>(context, request);
  if (!request.settled) to.dispatch(request);
  return promise;
}

/**
 * Rejects a call that cannot be sent. One such as `select` fails at the barrier, as if the server had
 * refused it, so that the calls which follow without waiting for it do not run in the old state.
 */
export function refuse(context: Context, name: unknown, error: unknown): Promise<never> {
  const effects = intendedEffects(name);
  if (effects === undefined) return Promise.reject(error);
  const request = new Request(toOperation(effects.verb, { effects }), [], context.call);
  const promise = request.promise<never>();
  context.session.dispatchTo({ dispatch: ignore }, request);
  queueMicrotask(() => request.reject(error));
  return promise;
}

/** Gives a request its promise and its layers. If it cannot go on, it is settled when this returns. */
export function begin<Reply>(context: Context, request: Request): Promise<Reply> {
  const promise = request.promise<Reply>();
  addLayers(context, request);
  return context.asyncStackTraces ? withCallersStack(promise) : promise;
}

/** Adds a started request's timeout, signal and trace, or rejects it if the client takes none. */
export function addLayers({ session }: Context, request: Request): void {
  const refusal = session.status === 'ready' ? undefined : session.refusal();
  if (refusal) return request.reject(refusal);
  if (isTraced()) traceCommand(request);
  guard(request, session.inContext);
  if (request.blocks) session.noteBlocking(request);
}

function withCallersStack<Reply>(promise: Promise<Reply>): Promise<Reply> {
  const caller: { stack?: string } = {};
  Error.captureStackTrace(caller, begin);
  return promise.catch((error: unknown) => {
    if (!(error instanceof Error)) throw error;
    throw copyError(error, { stack: String(error) + caller.stack!.replace(/^.*/, '') });
  });
}
