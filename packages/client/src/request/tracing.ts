import { keyword, type RedisArgument } from '@keyrail/commands';
import { tracingChannel, type Channel, type TracingChannel } from 'node:diagnostics_channel';
import { debuglog } from 'node:util';
import type { Request } from './request';
import { hideSecretReply, hideSecrets } from './secrets';
import type { Address } from '../options/types';

interface Outcome {
  /** The reply, unless it could hold a password. */
  result?: unknown;
  error?: unknown;
}

/** What the tracing channel `keyrail:command` publishes. */
export interface CommandTrace extends Outcome {
  /** In upper case. A transaction is one `EXEC`. */
  command: string;
  /** As they are sent, the name first, with passwords hidden. */
  args: RedisArgument[];
  /** For a transaction, the commands in it. */
  commands?: RedisArgument[][];
  /** The server that it went to last. Set once it has been written, so never for a cache hit. */
  address?: Address;
  /** The database that it runs in, once that is known. It is not enumerable. */
  readonly database?: number;
}

/** What the tracing channel `keyrail:connect` publishes, for each attempt to connect. */
export interface ConnectTrace extends Outcome {
  address: Address;
}

const commands = tracingChannel<unknown, CommandTrace>('keyrail:command');
const connects = tracingChannel<unknown, ConnectTrace>('keyrail:connect');
const traces = new WeakMap<Request, CommandTrace>();
const endings = new WeakMap<Request, (error: unknown, result?: unknown) => void>();

const log = debuglog('keyrail');

export function isTraced(): boolean {
  return (
    commands.start.hasSubscribers ||
    commands.asyncEnd.hasSubscribers ||
    commands.error.hasSubscribers
  );
}

/** Publishes the events of `tracePromise`, without the cost of a promise. */
function begin<Trace extends Outcome>(
  channel: TracingChannel<unknown, Trace>,
  trace: Trace,
): (error: unknown, result?: unknown) => void {
  const publish = (to: Channel): void => to.publish(trace);
  publish(channel.start);
  publish(channel.end);
  return (error, result) => {
    if (error === undefined) {
      trace.result = result;
    } else {
      trace.error = error;
      publish(channel.error);
    }
    publish(channel.asyncStart);
    publish(channel.asyncEnd);
  };
}

export function traceCommand(request: Request): void {
  const { args, precededBy } = request;
  const shown = hideSecrets(args);
  const trace: CommandTrace = { command: keyword(shown[0]), args: shown };
  if (precededBy) trace.commands = precededBy.slice(1).map(hideSecrets);
  traces.set(request, trace);
  Object.defineProperty(trace, 'database', { get: () => request.state?.database });
  const isFirst = !endings.has(request);
  endings.set(request, begin(commands, trace));
  if (isFirst)
    request.whenSettled((error, reply) =>
      endings.get(request)!(error, hideSecretReply(request, reply)),
    );
}

/** The request goes on as another command, as EVALSHA does after NOSCRIPT. */
export function traceSecondTry(request: Request, error: Error): void {
  if (!endings.has(request)) return;
  endings.get(request)!(error);
  traceCommand(request);
}

/** Lets the trace of `request` tell where `proxy`, which is sent in its place, goes. */
export function shareTrace(request: Request, proxy: Request): void {
  const trace = traces.get(request);
  if (trace) traces.set(proxy, trace);
}

export function traceWrite(request: Request, address: Address): void {
  const trace = traces.get(request);
  if (trace) trace.address = address;
}

/** Returns the function to call when the attempt has ended. */
export function traceConnect(address: Address): (error: unknown) => void {
  return begin(connects, { address });
}

export function debug(address: string, event: string, detail: unknown): void {
  log('%s %s %O', address, event, detail);
}
