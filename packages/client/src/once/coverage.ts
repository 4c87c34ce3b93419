// Which requests a wrapper can run with the same effect and reply as the plain command has.
import { keyword, type RedisArgument } from '@keyrail/commands';
import { ignoresState, NO_EFFECTS } from '../request/effects';
import { Footprint } from '../request/footprint';
import type { Request } from '../request/request';
import { partsOf } from '../request/transaction';
import { formOf, UNKNOWN_FORM } from './reply-forms';

export type Kind = 'command' | 'script' | 'transaction';

/** Lua's `unpack` gives fewer than 8,000 values. */
const MOST_ARGUMENTS = 7900;
/** They call code that is not known here, act on another server, or rely on their connection. */
const OUT_OF_REACH = /^(FCALL|EVAL(SHA)?_RO|MIGRATE|RESTORE-ASKING|HIMPORT)/;
/** Their replies have integers of the size of their arguments, which cannot be read back. */
const ECHOES_INTEGERS = /^(TS\.|AR|INCREX)/;
const WIDE_FIELD = /^[IU](5[4-9]|6\d)$/;
const LONG_INTEGER = /^-?\d{16,19}$/;

/** The kind of wrapper that covers a request, if any does. */
export function kindOf(request: Request): Kind | undefined {
  const { operation, state } = request;
  if (operation.readOnly || state === undefined || state.lasting !== state) return undefined;
  if (operation.effects.step === 'transaction')
    return coversTransaction(request, state.usesResp3) ? 'transaction' : undefined;
  if (!isSelfContained(request)) return undefined;
  const name = keyword(request.args[0]);
  if (isScript(name)) return coversScript(request) ? 'script' : undefined;
  return hasKey(request) && coversCommand(name, request, state.usesResp3) ? 'command' : undefined;
}

/**
 * A read that is done again would see the writes that came after it, so it is rejected instead. Where a
 * pipeline reads what it also writes, the read is therefore made a write, whose reply is recorded.
 */
export function recordReadsIn(pipeline: readonly Request[]): void {
  const reads = pipeline.filter(({ operation }) => operation.readOnly && !operation.cursor);
  if (reads.length === 0) return;
  const writes = new Footprint();
  for (const request of pipeline) if (kindOf(request) !== undefined) writes.add(request);
  for (const read of reads) {
    const { operation } = read;
    if (read.settled || !writes.conflictsWith(read)) continue;
    read.operation = { ...operation, readOnly: false, cacheable: false };
    if (kindOf(read) !== 'command') read.operation = operation;
  }
}

export function isScript(name: string): boolean {
  return name === 'EVAL' || name === 'EVALSHA';
}

/** The source of an EVAL, or of an EVALSHA whose definition has it. */
export function sourceOf({ operation, args }: Request): string | Uint8Array | undefined {
  if (keyword(args[0]) !== 'EVAL') return operation.script;
  return typeof args[1] === 'string' || ArrayBuffer.isView(args[1]) ? args[1] : undefined;
}

/** How many keys a script's call names. `NaN` if the server would not take that number. */
export function keyCountOf({ args }: Request): number {
  const count = keyword(args[2]);
  return /^(0|[1-9]\d*)$/.test(count) && Number(count) <= args.length - 3 ? Number(count) : NaN;
}

function isSelfContained({ operation, blocks }: Request): boolean {
  return operation.effects === NO_EFFECTS && !operation.stream && !blocks;
}

function hasKey({ operation, args }: Request): boolean {
  return operation.keys(args)[0] < args.length;
}

function coversCommand(name: string, { operation, args }: Request, isResp3: boolean): boolean {
  if (args.length > MOST_ARGUMENTS || operation.replacesData || OUT_OF_REACH.test(name))
    return false;
  if (name.startsWith('BITFIELD') && args.some((it) => matches(WIDE_FIELD, it))) return false;
  if (ECHOES_INTEGERS.test(name) && args.some((it) => matches(LONG_INTEGER, it))) return false;
  // A command's own module makes the same of both protocols. A raw call shows the difference.
  return operation.maps === undefined || formOf(name, args, isResp3) !== UNKNOWN_FORM;
}

/** One that has declared not to write could not record its reply, nor could one in another language. */
function coversScript(request: Request): boolean {
  const source = sourceOf(request);
  if (source === undefined || Number.isNaN(keyCountOf(request))) return false;
  return !/^#!(?!lua\s)|^#!.*no-writes/.test(toText(source));
}

function coversTransaction(request: Request, isResp3: boolean): boolean {
  const parts = partsOf(request);
  // With a write among the parts, a server that would not keep the record refuses them all.
  const writes = parts.some((part) => !part.operation.readOnly && hasKey(part));
  return parts.length > 0 && parts.every((part) => coversPart(part, writes, isResp3));
}

function coversPart(part: Request, mayPublish: boolean, isResp3: boolean): boolean {
  if (!isSelfContained(part) || part.args.length > MOST_ARGUMENTS) return false;
  const name = keyword(part.args[0]);
  // The parts share the wrapper's flags, and its way of turning Lua's booleans into replies.
  if (isScript(name)) return coversScript(part) && !/^#!|setresp/.test(toText(sourceOf(part)!));
  if (name === 'PUBLISH' || name === 'SPUBLISH') return mayPublish;
  const staysInside = hasKey(part) || part.operation.readOnly || ignoresState(part.args);
  return staysInside && coversCommand(name, part, isResp3);
}

function matches(pattern: RegExp, argument: RedisArgument): boolean {
  return !((argument as string).length > 20) && pattern.test(keyword(argument));
}

function toText(source: string | Uint8Array): string {
  return typeof source === 'string' ? source : Buffer.from(source).toString('latin1');
}
