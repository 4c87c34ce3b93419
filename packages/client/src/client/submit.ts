import type { CommandArguments } from '@keyrail/commands';
import { verbOf } from '../connection/session';
import { isTraced, traceCommand } from '../request/tracing';
import type { Dispatcher } from '../request/dispatcher';
import { guard } from '../request/guard';
import { Request } from '../request/request';
import { partsOf } from '../request/transaction';
import { ErrorReply } from '../errors';
import type { Context } from './context';

// The last step above the seam: every command of every kind of client passes through here.

export function submit<Reply>(
  context: Context,
  request: Request,
  to: Dispatcher = context.backend,
): Promise<Reply> {
  const promise = begin<Reply>(context, request);
  if (!request.settled) to.dispatch(request);
  return promise;
}

/** Gives a request its promise and its layers. If it cannot go on, it is settled when this returns. */
export function begin<Reply>(context: Context, request: Request): Promise<Reply> {
  const { backend } = context;
  let promise =
    request.operation.script === undefined
      ? request.promise<Reply>()
      : beginScript<Reply>(context, request);
  if (context.asyncStackTraces) promise = withCallersStack(promise);
  if (backend.status !== 'ready') {
    const refusal = backend.refusal();
    if (refusal) request.reject(refusal);
  }
  if (!request.settled) addLayers(context, request);
  return promise;
}

/** Each backend's latest command after which others run in another database, or as another user. */
const lastSwitch = new WeakMap<object, Request>();

function switches({ operation, args }: Request): boolean {
  return operation.session! && /^(SELECT|AUTH|HELLO|RESET|MULTI)$/.test(verbOf(args));
}

function addLayers({ backend }: Context, request: Request): void {
  if (request.operation.session && partsOf(request).some(switches))
    lastSwitch.set(backend, request);
  if (request.blocks) backend.noteBlocking(request);
  if (isTraced()) traceCommand(request);
  backend.cache?.noteWrite(request);
  guard(request);
}

/** EVALSHA's arguments turned into EVAL's, which works on any server and loads the script there. */
export function withSource({ operation, args }: Request): CommandArguments {
  const verb = String(args[0]).replace('SHA', '');
  return Object.assign([verb, operation.script!, ...args.slice(2)], { preserve: args.preserve });
}

function beginScript<Reply>(context: Context, request: Request): Promise<Reply> {
  const switchBefore = lastSwitch.get(context.backend);
  return new Promise((resolve, reject) => {
    request.start(resolve, (error: unknown) => {
      const unknown =
        error instanceof ErrorReply && error.message.startsWith('NOSCRIPT No matching script');
      // Sent again now, it would run on the far side of a SELECT that was called after it.
      const overtaken = lastSwitch.get(context.backend) !== switchBefore;
      if (!unknown || overtaken || request.args[1] === request.operation.script)
        return reject(error);
      const again = new Request(request.operation, withSource(request), request.call).start(
        resolve,
        reject,
      );
      addLayers(context, again);
      if (!again.settled) context.backend.dispatch(again);
    });
  });
}

function withCallersStack<Reply>(promise: Promise<Reply>): Promise<Reply> {
  const caller: { stack?: string } = {};
  Error.captureStackTrace(caller, begin);
  return promise.catch((error: unknown) => {
    if (!(error instanceof Error)) throw error;
    // A copy, since one error may stand for many commands.
    const own = Object.create(Object.getPrototypeOf(error), {
      ...Object.getOwnPropertyDescriptors(error),
      stack: {
        value: String(error) + caller.stack!.replace(/^.*/, ''),
        writable: true,
        configurable: true,
      },
    });
    throw own;
  });
}
