import type { Command } from '@keyrail/commands';
import type { Duplex } from 'node:stream';
import type { Cache } from '../cache/cache';
import type { Client } from '../client/client';
import type { Context } from '../client/context';
import type { Normalised } from '../client/extensions';
import { Method } from '../client/method';
import { toRawRequest, type RawCall } from '../client/raw';
import { addLayers, refuse, submit } from '../client/submit';
import { CONTEXT } from '../client/symbols';
import { openSocket } from '../connection/socket';
import type { EventListener, EventName } from '../events/events';
import type { Policy } from '../link/policy';
import { expandOptions, toSettings } from '../options/settings';
import type { Address, ClientOptions } from '../options/types';
import type { ConnectionState } from '../request/connection-state';
import { callSoon, type Handler } from '../request/handlers';
import type { ErrorFactory, Request } from '../request/request';
import type { Session } from '../session/session';
import { ScanOrigin } from './scan-origin';
import { WaitingRoom, type Patience } from '../session/waiting-room';

const rooms = new WeakMap<Session, WaitingRoom>();

/** Stands for a command that was invoked. */
export type Sent = Pick<Request, 'state'>;

/** A call that is checked and not yet submitted, for a view that has more to do with it than `invoke`. */
export type Prepared = Request;

/** Prepares one of a view's commands. A view does so once for each name, and keeps the result. */
export function compile(name: string, definition: Normalised): Method {
  return new Method(name, definition);
}

/** Opens a socket as a client with these options would, for a `connector` that wants to keep it. */
export async function openStream(options: ClientOptions, address: Address): Promise<Duplex> {
  const settings = { ...toSettings(expandOptions(options)), address };
  let emitsData = false;
  const { socket } = await openSocket(settings, (bytes, length) => {
    if (!emitsData) socket.emit('data', Buffer.from(bytes.subarray(0, length)));
  });
  // It does if the runtime cannot read into a buffer of ours.
  emitsData = socket.listenerCount('data') > 0;
  return socket;
}

/**
 * How a view of another client's API drives a Keyrail client. It takes the client's per-call
 * options, so a view makes one seam for each kind of reply that it needs.
 */
export class Seam {
  readonly #context: Context;
  readonly #session: Session;

  /** A batch will do as well. */
  constructor(client: Client) {
    this.#context = client[CONTEXT];
    this.#session = this.#context.session as Session;
  }

  /** The client itself, where the seam was made from a view of it or from a batch. */
  get client(): Client {
    return this.#session.client as Client;
  }

  /** The settings, WATCH and bare MULTI that are in force. */
  get state(): ConnectionState {
    return this.#session.state;
  }

  /** How many times the client has become ready. */
  get readyCount(): number {
    return this.#session.readyCount;
  }

  get cache(): Pick<Cache, 'size' | 'drop'> | undefined {
    return this.#session.cache;
  }

  /** The address that the options name. */
  get address(): Address {
    return this.#session.settings.address;
  }

  get typeMapping(): Context['call']['typeMapping'] {
    return this.#context.call.typeMapping;
  }

  /** The client's module for an upper-case command name. */
  get find(): (name: string) => Command | undefined {
    return this.#context.commands.find;
  }

  /**
   * Runs a command as the client's own methods do. With a handler, no promise is made. One that
   * `repeats` another runs in that one's database and as its user, whatever has changed since.
   */
  invoke(method: Method, params: unknown[]): Promise<unknown>;
  invoke(method: Method, params: unknown[], handler: Handler, repeats?: Sent): Sent | undefined;
  invoke(
    method: Method,
    params: unknown[],
    handler?: Handler,
    repeats?: Sent,
  ): Promise<unknown> | Sent | undefined {
    const context = this.#context;
    let request: Request;
    try {
      request = method.toRequest(params, context.call, context.keyPrefix);
    } catch (error) {
      const refusal = refuse(context, method.name, error);
      if (handler === undefined) return refusal;
      refusal.catch((cause: unknown) => callSoon(handler, cause, undefined));
      return undefined;
    }
    if (handler === undefined) return submit(context, request);
    addLayers(context, request.start(handler));
    if (request.settled) return request;
    if (repeats === undefined) this.#session.dispatch(request);
    else this.#repeat(request, repeats);
    return request;
  }

  /** Throws if the call cannot be sent. Pass that error to `refuse`. */
  prepare(method: Method, params: unknown[]): Prepared {
    return method.toRequest(params, this.#context.call, this.#context.keyPrefix, this.find);
  }

  prepareRaw(raw: RawCall): Prepared {
    return toRawRequest(this.#context.commands, raw, this.#context.call);
  }

  submit(request: Prepared): Promise<unknown> {
    return submit(this.#context, request);
  }

  /** Rejects a call by this name, and with a SELECT or its kin the calls that rely on it. */
  refuse(name: unknown, error: unknown): Promise<never> {
    return refuse(this.#context, name, error);
  }

  /** A view of the client whose keys are the server's own. */
  withoutKeyPrefix(): Client {
    const value = { ...this.#context, keyPrefix: undefined };
    return Object.create(this.client, { [CONTEXT]: { value } }) as Client;
  }

  /** Listens to the core, ahead of the client's public events. Returns the function that stops it. */
  on<Name extends EventName>(name: Name, listener: EventListener<Name>): () => void {
    return this.#session.events.before(name, listener);
  }

  /** Adds to the policy of every connection. It has to be called before `connect()`. */
  adopt(policy: Policy): void {
    this.#session.adopt(policy);
  }

  /** From now on, what is called while the client is not ready waits, in order and unrouted. */
  holdUntilReady(patience: Patience): void {
    if (!rooms.has(this.#session))
      rooms.set(this.#session, new WaitingRoom(this.#session, patience));
  }

  /** After `holdUntilReady`: runs an action in its place among those calls, or rejects as they do. */
  whenReady(action: () => void): Promise<void> {
    return rooms.get(this.#session)!.whenReady(action, this.#context.call);
  }

  /** Resolves when a cluster has fetched its slot map anew. */
  async refresh(): Promise<void> {
    await this.#session.backend?.refresh?.();
  }

  /** For a scan that the view drives itself: inside one key, or of all keys. */
  followScan(scansKeys: boolean): ScanOrigin {
    return new ScanOrigin(this.#session, scansKeys);
  }

  /** Resolves when no command is unsettled. */
  whenIdle(): Promise<void> {
    return this.#session.pending.below(1);
  }

  /** Replaces the connections, once they have answered what is in flight. */
  reconnect(reason: Error): void {
    for (const link of this.#session.links) if (link.isReady) link.reconnect(reason);
  }

  /** Like `reconnect`, and a cluster too is not ready until it has been found anew. */
  restart(reason: Error): void {
    this.reconnect(reason);
    if (this.#session.status === 'ready') this.#session.backend!.restart?.();
  }

  /** Makes the next attempt now, if the client is waiting to make one. */
  hurry(): void {
    for (const link of this.#session.links) link.hurry();
    if (this.#session.status !== 'ready') this.#session.backend?.hurry?.();
  }

  /** Rejects every command and subscription that is not written yet. */
  failWaiting(error: Error | ErrorFactory): void {
    this.#session.rejectUnsent(typeof error === 'function' ? error : () => error);
  }

  /** Emits an event on the client. What a listener throws is reported. */
  announce(event: string, ...args: unknown[]): void {
    this.#session.announcer.announce(event, ...args);
  }

  /** Emits the client's `error` event or, if nobody listens, warns. */
  report(error: unknown): void {
    this.#session.report(error);
  }

  #repeat(request: Request, { state }: Sent): void {
    const session = this.#session;
    const dispatch = (): void => {
      request.state = state!.lasting;
      session.backend!.dispatch(request);
    };
    session.dispatchTo({ dispatch }, request);
  }
}
