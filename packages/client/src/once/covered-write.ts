import { keyword, positions, type CommandArguments, type TypeMapping } from '@keyrail/commands';
import { prefixKey } from '../client/key-prefix';
import { ErrorReply, ExactlyOnceError } from '../errors';
import { NO_EFFECTS } from '../request/effects';
import { toOperation, type Adaptable, type Operation } from '../request/operation';
import type { Request } from '../request/request';
import { keysOf, partsOf } from '../request/transaction';
import { isScript, keyCountOf, sourceOf, type Kind } from './coverage';
import type { Ledger } from './ledger';
import { FAILED, GONE, INVALID, REPLY_LOST, UNFIT } from './lua';
import { formOf } from './reply-forms';
import type { Wrapper } from './wrapper';

/** The server would refuse the plain command too, in other words. */
const INVALID_COMMAND =
  /^(ERR |@user_script: \d+: )(Wrong number of args calling|Unknown (Redis )?command called|ACL failure in script|The user executing the script)/;
const UNFIT_COMMAND = /^(ERR |@user_script: \d+: )This \w+ command is not allowed from script/;
const NOT_COMPILED = /^ERR (Error compiling script|(Unexpected|Unknown|Invalid) .*shebang)/;

/** What a request was before it became a wrapper's call. It travels as that call's `preserve`. */
class CoveredWrite {
  readonly request: Request;
  readonly kind: Kind;
  readonly ledger: Ledger;
  readonly wrapper: Wrapper;
  readonly operation: Operation;
  readonly args: CommandArguments;
  readonly precededBy: Request['precededBy'];
  hasMetNoScript = false;

  constructor(request: Request, kind: Kind, ledger: Ledger, wrapper: Wrapper) {
    this.request = request;
    this.kind = kind;
    this.ledger = ledger;
    this.wrapper = wrapper;
    this.operation = request.operation;
    this.args = request.args;
    this.precededBy = request.precededBy;
  }
}

/** Turns the request into the call of a wrapper that runs it once. Its timeout, signal and trace stay. */
export function cover(request: Request, kind: Kind, ledger: Ledger, wrapper: Wrapper): void {
  wrapper.isInUse = true;
  const args: CommandArguments = ['EVALSHA', wrapper.hash, 0];
  if (kind === 'command') addCommand(args, request, ledger);
  else if (kind === 'script') addScript(args, request, ledger);
  else addTransaction(args, request, ledger);
  args.push(ledger.enter(request), ledger.lastNumber);
  args.preserve = new CoveredWrite(request, kind, ledger, wrapper);
  request.operation = toCovered(request.operation);
  request.args = args;
  request.precededBy = undefined;
}

/** A write that is not covered must not be sent twice, whatever `resend` says. */
export function leaveUncovered(request: Request): void {
  if (request.call.resend) request.call = { ...request.call, resend: false };
}

function addCommand(call: CommandArguments, { operation, args }: Request, ledger: Ledger): void {
  for (const position of operation.keys(args))
    if (position < args.length) call.push(args[position]);
  call[2] = call.push(ledger.name) - 3;
  for (const argument of args) call.push(argument);
}

function addScript(call: CommandArguments, request: Request, ledger: Ledger): void {
  const { args } = request;
  const firstArgument = 3 + keyCountOf(request);
  for (let index = 3; index < firstArgument; index++) call.push(args[index]);
  call[2] = call.push(ledger.name) - 3;
  for (let index = firstArgument; index < args.length; index++) call.push(args[index]);
  call.push(request.state!.database);
}

/**
 * While a slot migrates, a script may not touch a key that it has deleted, though a transaction may.
 * So the call also names a key that never exists, for which a server turns it away at such a time.
 */
function addTransaction(call: CommandArguments, request: Request, ledger: Ledger): void {
  const keys = keysOf(request);
  for (const key of new Set(keys)) call.push(key);
  if (keys.length > 0) call.push(prefixKey(ledger.name, keys[0]));
  call[2] = call.push(ledger.name) - 3;
  for (const part of partsOf(request)) {
    const { args } = part;
    const head = isScript(keyword(args[0])) ? ['EVAL', sourceOf(part)!] : [];
    call.push(args.length, ...head, ...args.slice(head.length));
  }
  call.push(request.state!.database);
}

const coveredOperations = new WeakMap<Operation, Operation>();

function toCovered(plain: Operation): Operation {
  let operation = coveredOperations.get(plain);
  if (operation === undefined) {
    const { name, maps, decoding, routingKey } = plain;
    const facts = { keys, adapt, mend, transformReply, transformError, exactlyOnce: true };
    operation = toOperation(name, { ...facts, maps, decoding, routingKey });
    coveredOperations.set(plain, operation);
  }
  return operation;
}

/** The write's own keys. Those that share only a ledger have no order to keep. */
function keys(args: readonly unknown[]): number[] {
  return positions(3, 2 + (args[2] as number));
}

/** The wrappers that each connection has been sent. It is known by its set of what its server has. */
const loaded = new WeakMap<Set<unknown>, WeakSet<Wrapper>>();

/**
 * NOSCRIPT could cost a write its place in the order, so each connection is first sent the source. A
 * server that has forgotten one wrapper has probably forgotten them all.
 */
function adapt({ args }: Adaptable, known: Set<unknown>): void {
  const { wrapper, hasMetNoScript } = args.preserve as CoveredWrite;
  let wrappers = hasMetNoScript ? undefined : loaded.get(known);
  if (wrappers === undefined) loaded.set(known, (wrappers = new WeakSet()));
  const isKnown = wrappers.has(wrapper);
  if (!isKnown) wrappers.add(wrapper);
  args[0] = isKnown ? 'EVALSHA' : 'EVAL';
  args[1] = isKnown ? wrapper.hash : wrapper.source;
}

function transformReply(reply: unknown, write: CoveredWrite, typeMapping?: TypeMapping): unknown {
  const { request, kind, operation, args } = write;
  const isResp3 = request.state!.usesResp3;
  if (kind === 'command') {
    const form = formOf(keyword(args[0]), args, isResp3);
    if (form !== undefined) reply = form(reply, request.decoding);
  } else if (kind === 'transaction') {
    reply = (args.preserve as Request[]).map((part, index) => {
      const own = (reply as unknown[])[index];
      const form = formOf(keyword(part.args[0]), part.args, isResp3);
      return form === undefined ? own : form(own, part.decoding);
    });
  }
  return operation.transformReply === undefined
    ? reply
    : operation.transformReply(reply as never, args.preserve as never, typeMapping);
}

function transformError(error: unknown, { preserve }: CommandArguments): unknown {
  const { operation, args } = preserve as CoveredWrite;
  return operation.transformError?.(error, args) ?? error;
}

function mend({ args, losses }: Adaptable, error: Error, known: Set<unknown>): boolean {
  const write = args.preserve as CoveredWrite;
  if (!(error instanceof ErrorReply)) return false;
  if (error.code === FAILED) return onRecordedError(write, error.message.slice(FAILED.length + 1));
  // A server that turns a call away keeps nothing of its source.
  if (args[0] === 'EVAL') loaded.get(known)?.delete(write.wrapper);
  if (error.code === 'NOSCRIPT') return !write.hasMetNoScript && (write.hasMetNoScript = true);
  if (error.code === 'TRYAGAIN') return onMigration(write);
  if (error.code === 'CROSSSLOT' || (error.code === 'NOPERM' && /'eval/.test(error.message)))
    return end(write, refusalFor(error));
  const isUnusable = error.code === GONE || error.code === 'NOPERM';
  if (isUnusable) write.ledger.isRetired = true;
  // This copy has run nothing. Only if it was the first does that hold for the write.
  if (losses > 0) return error.code === GONE && end(write, ledgerGone());
  if (isUnusable) return uncover(write);
  return NOT_COMPILED.test(error.message) && askForWords(write);
}

/** The plain command may belong on another node, so in any case it is the cluster that sends it again. */
function onMigration(write: CoveredWrite): false {
  if (write.ledger.migrationWait.endsFor(write.request)) uncover(write);
  return false;
}

/** A record settles the matter for every copy of the write, however many were lost. */
function onRecordedError(write: CoveredWrite, text: string): boolean {
  const { kind } = write;
  write.request.losses = 0;
  const isCommand = kind === 'command';
  if (kind !== 'script') {
    if (isCommand ? INVALID_COMMAND.test(text) : text === INVALID) return askForWords(write);
    if (isCommand ? UNFIT_COMMAND.test(text) : text === UNFIT) return uncover(write);
  }
  if (!text.startsWith(`${REPLY_LOST} `)) return end(write, new ErrorReply(text));
  return end(write, new ExactlyOnceError(text.slice(REPLY_LOST.length + 1), true));
}

/** Makes the request the plain command again, which gets the server's own reply or error. */
function uncover({ request, operation, args, precededBy }: CoveredWrite): true {
  request.operation = operation;
  request.args = args;
  // A cluster may have put ASKING there.
  if (precededBy) request.precededBy = [...(request.precededBy ?? []), ...precededBy];
  leaveUncovered(request);
  return true;
}

/**
 * The plain command is bound to be refused, so it may come after later writes to its keys. Its name
 * stands in for those, since a script without any is taken to touch them all.
 */
function askForWords(write: CoveredWrite): true {
  uncover(write);
  write.request.operation = { ...write.operation, keys: () => [0], effects: NO_EFFECTS };
  return true;
}

function end(write: CoveredWrite, error: Error): false {
  uncover(write);
  write.request.reject(error);
  return false;
}

function ledgerGone(): Error {
  return new ExactlyOnceError(
    'The connection was lost, and the record of whether the write has run is gone: ' +
      'it has expired, was evicted or deleted, or had not reached a replica',
    true,
  );
}

/** For a server that will not do what a wrapper needs. */
export function refusalFor(cause: ErrorReply): Error {
  return new ExactlyOnceError(
    'exactlyOnce needs EVAL, EVALSHA, HGET, HSET and PEXPIRE, on keys named keyrail:once:* ' +
      `beside the write's own. The server said: ${cause.message}`,
    false,
    cause,
  );
}
