// Spans and durations for every Keyrail client, by OpenTelemetry's conventions for databases.
import { ErrorReply, type CommandTrace } from '@keyrail/client';

import { findCommand, keyword, type Command, type RedisArgument } from '@keyrail/commands';
import { ALL_COMMANDS } from '@keyrail/commands/all';
import { metrics, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import type { Attributes, MeterProvider, Span, TracerProvider } from '@opentelemetry/api';
import { tracingChannel } from 'node:diagnostics_channel';

export interface InstrumentOptions {
  /** Default: the global one. */
  tracerProvider?: TracerProvider;
  /** Default: the global one, which has to be registered by now. */
  meterProvider?: MeterProvider;
  /** Default `true`. */
  spans?: boolean;
  /** Make a span only inside another. Default `false`. */
  requireParentSpan?: boolean;
  /** Show keys in `db.query.text`. No other argument is ever shown. Default `true`. */
  showKeys?: boolean;
}

const SCOPE = 'keyrail';
const BUCKETS = [0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10];
const MAX_QUERY_LENGTH = 1024;

const find = (name: string): Command | undefined => ALL_COMMANDS[name as 'GET'];

/** `GET`, or `CONFIG SET`. A name with a value in it, as in `['SET key value']`, is cut short. */
function wordsOf(args: readonly RedisArgument[]): string[] {
  const name = /^[\w.-]*/.exec(keyword(args[0]))![0];
  if (args.length === 1 || find(name)) return [name];
  const subcommand = keyword(args[1]);
  return find(`${name}_${subcommand}`) ? [name, subcommand] : [name];
}

function toQuery(args: readonly RedisArgument[], showKeys: boolean): string {
  const words = wordsOf(args);
  const keys = new Set(showKeys ? findCommand(find, args)?.keys?.(args) : []);
  const shown = args.slice(0, MAX_QUERY_LENGTH / 2);
  return shown.map((it, index) => words[index] ?? (keys.has(index) ? String(it) : '?')).join(' ');
}

function toOperation({ args, commands }: CommandTrace): string {
  if (commands === undefined) return wordsOf(args).join(' ');
  const names = new Set(commands.map((each) => wordsOf(each).join(' ')));
  return names.size === 1 ? `MULTI ${[...names][0]}` : 'MULTI';
}

/** Never the message, since a server's may repeat the command's arguments. */
function describeError(error: unknown): Attributes {
  if (!(error instanceof ErrorReply)) return { 'error.type': (error as Error)?.name ?? '_OTHER' };
  // A script's error may begin with anything.
  const code = /^[A-Z_]+$/.test(error.code) ? error.code : '_OTHER';
  return { 'error.type': code, 'db.response.status_code': code };
}

/** Follows the commands of every client in the process. Returns the function that stops it. */
export function instrument(options: InstrumentOptions = {}): () => void {
  const { spans = true, requireParentSpan = false, showKeys = true } = options;
  const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE);
  const durations = (options.meterProvider ?? metrics)
    .getMeter(SCOPE)
    .createHistogram('db.client.operation.duration', {
      description: 'How long commands took, from the call to the reply',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    });
  const running = new WeakMap<CommandTrace, { since: number; known: Attributes; span?: Span }>();

  function startSpan(command: CommandTrace, known: Attributes): Span {
    const name = known['db.operation.name'] as string;
    const span = tracer.startSpan(name, { kind: SpanKind.CLIENT, attributes: known });
    if (!span.isRecording()) return span;
    const { args, commands = [args] } = command;
    const queries = commands.slice(0, MAX_QUERY_LENGTH / 4).map((each) => toQuery(each, showKeys));
    if (commands.length > 1) span.setAttribute('db.operation.batch.size', commands.length);
    return span.setAttribute('db.query.text', queries.join('; ').slice(0, MAX_QUERY_LENGTH));
  }

  // It is published inside the call, so the caller's span is the active one.
  function onStart(message: unknown): void {
    const command = message as CommandTrace;
    const known = { 'db.system.name': 'redis', 'db.operation.name': toOperation(command) };
    const wantsSpan = spans && (!requireParentSpan || trace.getActiveSpan() !== undefined);
    const span = wantsSpan ? startSpan(command, known) : undefined;
    running.set(command, { since: performance.now(), known, span });
  }

  function onEnd(message: unknown): void {
    const { address, database, error } = message as CommandTrace;
    const started = running.get(message as CommandTrace);
    if (started === undefined) return;
    const { since, known, span } = started;
    const attributes: Attributes = {
      ...known,
      ...(database !== undefined && { 'db.namespace': String(database) }),
      ...(address && { 'server.address': address.path ?? address.host }),
      ...(address && !address.path && { 'server.port': address.port }),
      ...(error !== undefined && describeError(error)),
    };
    durations.record((performance.now() - since) / 1000, attributes);
    if (error !== undefined) span?.setStatus({ code: SpanStatusCode.ERROR });
    span?.setAttributes(attributes).end();
  }

  const { start, asyncEnd } = tracingChannel('keyrail:command');
  start.subscribe(onStart);
  asyncEnd.subscribe(onEnd);
  return () => {
    start.unsubscribe(onStart);
    asyncEnd.unsubscribe(onEnd);
  };
}
