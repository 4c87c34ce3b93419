import { ClientOfflineError, SocketClosedUnexpectedlyError, type Address } from '@keyrail/client';
import {
  Endpoint,
  hasCode,
  inquire,
  NodeHealth,
  now,
  openLink,
  PROBE_AFTER,
  send,
  shared,
  showAddress,
  SUSPECT_AFTER,
} from '@keyrail/client/backend';
import type {
  Accounts,
  BackendHost,
  ConnectionState,
  ErrorFactory,
  Link,
  NodeChange,
  Policy,
  Request,
  Role,
  Settings,
} from '@keyrail/client/backend';
import type { ClusterSettings, NodeInfo } from '../options';

/** What a node needs of its cluster. */
export interface NodeHost {
  readonly session: BackendHost;
  readonly cluster: ClusterSettings;
  /** Whether some node of the cluster has this id. */
  knows(id: string): boolean;
  onNodeChange(node: ClusterNode, change: NodeChange, cause?: unknown): void;
  clientOf(node: ClusterNode, connect?: boolean): unknown;
}

export const MY_ID = ['CLUSTER', 'MYID'];

/** For how long an answer to a probe counts. It has to outlast the longest pause between two. */
const VOUCHED_FOR = 10_000;

const readOnlyStates = new WeakMap<ConnectionState, ConnectionState>();

/**
 * The state for a read from a replica. Only such a read is sent behind READONLY: a demoted primary
 * would take a script for a read too, and run it up to its first write.
 */
export function forReplica(state: ConnectionState): ConnectionState {
  if (!readOnlyStates.has(state))
    readOnlyStates.set(state, state.with([['readonly', ['READONLY']]]));
  return readOnlyStates.get(state)!;
}

/** One server of the cluster. It connects on first use. */
export class ClusterNode implements NodeInfo {
  id = '';
  readonly address: string;
  readonly host: string;
  readonly port: number;

  // Private, so that printing a node shows no settings, and with them no password.
  readonly #host: NodeHost;
  readonly #settings: Settings;
  readonly #accounts: Accounts;
  readonly #announcedHost: string;
  #announcedZone: string | undefined;
  /** The primary that it was last listed under: itself, if it is one. */
  #primary: ClusterNode | undefined;
  #endpoint: Endpoint | undefined;
  #health: NodeHealth | undefined;
  #sideLink: Link | undefined;
  /** Whether its shared link was silent at the last check. */
  #isSuspect = false;
  /** Since when some link with commands has been waiting for a connection. */
  #diallingSince: number | undefined;
  /** When it answered a probe, if it has answered the last. */
  #vouchedAt = -Infinity;
  #removed = false;
  #failure: unknown;
  #hasConnected = false;

  constructor(host: NodeHost, announced: Address, settings: Settings) {
    this.#host = host;
    this.#settings = settings;
    this.#accounts = host.session.accounts.branch(inquire);
    this.#announcedHost = announced.host;
    this.address = `${announced.host}:${announced.port}`;
    ({ host: this.host, port: this.port } = settings.address);
  }

  /** A client for this node alone. Under `minimizeConnections`, there is none until it is used. */
  get client(): unknown {
    return this.#host.clientOf(this);
  }

  get zone(): string | undefined {
    const { id, address, host, port } = this;
    const given = this.#host.cluster.zoneOf?.({ id, address, host, port });
    return given ?? this.#announcedZone ?? this.#health?.zone;
  }

  get settings(): Settings {
    return this.#settings;
  }

  /** Of the writes to it that a WAIT answers for. */
  get accounts(): Accounts {
    return this.#accounts;
  }

  get announcedHost(): string {
    return this.#announcedHost;
  }

  get hasConnected(): boolean {
    return this.#hasConnected;
  }

  get isReplica(): boolean {
    return this.#primary !== undefined && this.#primary !== this;
  }

  get isRemoved(): boolean {
    return this.#removed;
  }

  get link(): Link | undefined {
    return this.#endpoint?.link;
  }

  get endpoint(): Endpoint {
    return (this.#endpoint ??= this.#host.session.inContext(() => this.#open()));
  }

  /** That of every link to it. */
  get policy(): Policy {
    return {
      accounts: this.#accounts,
      steps: () => [{ args: MY_ID, check: (id) => this.verifyId(id) }],
    };
  }

  /** Whether a command that is given to it now has a fair chance. */
  get isUsable(): boolean {
    if (this.#removed || this.#endpoint?.link?.isDown) return false;
    return !this.#isSuspect || this.#health!.isAnswering;
  }

  /** The same for a read from it as a replica. */
  get isReadable(): boolean {
    return this.isUsable && (this.#health?.mayBeRead ?? true);
  }

  get isIdle(): boolean {
    return this.#links.every((link) => link.isIdle);
  }

  /** Whether a reply is due from it, as that of a blocked command is not. */
  get owesReply(): boolean {
    return this.#links.some((link) => link.overdue > 0);
  }

  /** Whether it is down or frozen. One that only holds a reply back, as in a failover, is not. */
  get isSilent(): boolean {
    if (this.link?.isDown) return true;
    // By then a probe has had its chance.
    return this.#silence > PROBE_AFTER + SUSPECT_AFTER && now() - this.#vouchedAt > VOUCHED_FOR;
  }

  /** Why it cannot be used. */
  get cause(): unknown {
    if (this.#removed) return 'it has left the cluster';
    return this.#failure ?? 'it does not answer';
  }

  /** What to add to the error of a node that cannot be used, if a usual mistake may be behind it. */
  get hint(): string {
    const { roots, rootsDiffer } = this.#host.cluster;
    if (roots.includes(this.#settings)) return '';
    if ((this.#failure as { code?: string } | undefined)?.code === 'ERR_TLS_CERT_ALTNAME_INVALID')
      return `. The cluster announces it as ${this.address}: set defaults.socket.servername to the name in its certificate`;
    if (rootsDiffer)
      return ". A root's credentials and TLS serve that root only: put those for all nodes in defaults";
    return this.#hasConnected
      ? ''
      : `. The cluster announces it as ${this.address}: if that cannot be reached from here, set nodeAddressMap`;
  }

  /** Throws if its address has gone to another cluster's node, as a dead pod's may. */
  verifyId(reply: unknown): void {
    if (hasCode(reply, 'LOADING')) throw reply;
    // Not every server tells, nor every user; and a redirection names no id.
    if (typeof reply !== 'string' || !this.id || reply === this.id || this.#host.knows(reply))
      return;
    throw new Error(`The server there is node ${reply}, which is not of this cluster`);
  }

  /** Takes what a slot map says of it. */
  describe(id: string, zone: string | undefined, primary: ClusterNode): void {
    if (primary !== this.#primary && primary !== this) this.#health?.forget();
    this.id = id;
    this.#announcedZone = zone;
    this.#primary = primary;
  }

  /** Returns whether its connections, if it has any, are up and answering. */
  checkHealth(): boolean {
    const isAnswering = this.#health?.isAnswering ?? true;
    this.#isSuspect = !isAnswering && !this.link!.isDown;
    const isDialling = this.#links.some((link) => !link.isReady && link.waiting > 0);
    this.#diallingSince = isDialling ? (this.#diallingSince ?? now()) : undefined;
    return isAnswering && this.#silence <= SUSPECT_AFTER;
  }

  noteProbe(isAnswering: boolean): void {
    this.#vouchedAt = isAnswering ? now() : -Infinity;
  }

  /** Gives the unwritten commands that `picks` names back to their routes. */
  turnBack(picks: (request: Request) => boolean): void {
    for (const link of this.#links) {
      const unsent = link.recall();
      const picked = unsent.filter(picks);
      link.dispatchAll(unsent.filter((request) => !picks(request)));
      const toError = shared((ran) => this.offlineError(this.cause, ran));
      for (const request of picked) request.fail(toError(request.sends > 0));
    }
  }

  /** Gives up the connections on which it is silent, and with them their replies. */
  hangUp(): void {
    for (const link of this.#links)
      if (link.overdue > SUSPECT_AFTER) link.reconnect(new Error('It is a primary no more'));
  }

  /** Has `send` take a read to this replica, once that is known to have synced. */
  read(request: Request, send: () => void): void {
    this.endpoint.open();
    request.state &&= forReplica(request.state);
    this.#health!.whenSynced(request, send);
  }

  /** Sends a command to this node whatever its role, and leaves no connection open for that. */
  sendAside(request: Request): void {
    if (!this.isUsable) return request.reject(this.offlineError(this.cause, false));
    if (this.link) this.endpoint.dispatch(request);
    else this.sendApart(request);
  }

  /** Makes one attempt over a connection for the occasion, even while the shared link is down. */
  sendApart(request: Request): void {
    if (this.#sideLink === undefined || this.#sideLink.isDestroyed) {
      const link = (this.#sideLink = this.openLink('aside'));
      link.events.on('link:down', () => link.destroy(link.offlineError));
      link.events.on('link:idle', () => link.isReady && link.destroy());
    }
    this.#sideLink.dispatch(request);
  }

  /** Puts a question of the client's own to this node. */
  ask(question: string[]): Promise<unknown> {
    return send({ dispatch: (request) => this.sendAside(request) }, question);
  }

  /** One more link to it, for subscriptions and the like. */
  openLink(role: Role, host = this.#host.session): Link {
    return openLink(host, { role, settings: this.#settings, policy: this.policy });
  }

  recall(): Request[] {
    return this.#endpoint?.recall() ?? [];
  }

  offlineError(cause: unknown, mayHaveRun: boolean): Error {
    const { link } = this;
    // The link knows best: a server that is loading, for one, is down without having failed.
    if (link?.isDown && !link.isDestroyed) return link.offlineError(mayHaveRun);
    return new ClientOfflineError(showAddress(this), cause, mayHaveRun);
  }

  /** Lets go of it. What it still holds goes back to the router, to move on or to fail. */
  remove(
    toError: ErrorFactory = (ran) => new SocketClosedUnexpectedlyError(this.cause, ran),
  ): void {
    if (this.#removed) return;
    this.#removed = true;
    this.#close(toError);
  }

  /** The shared link, and those of blocking commands and tasks. */
  get #links(): Link[] {
    return this.#endpoint?.links ?? [];
  }

  /** The longest that it has kept one of them waiting, for a reply or for a handshake. */
  get #silence(): number {
    const dialling = now() - (this.#diallingSince ?? Infinity);
    return Math.max(dialling, ...this.#links.map((link) => link.overdue));
  }

  #open(): Endpoint {
    const host = this.#host;
    const onFailure = (cause: unknown): void => {
      this.#failure = cause;
      health.forget();
      if (cause) host.onNodeChange(this, 'error', cause);
    };
    const link = this.openLink('shared');
    const health = (this.#health = new NodeHealth(link, () => !this.#primary?.isUsable));
    link.events.on('link:socket', () => host.onNodeChange(this, 'connect'));
    link.events.on('link:ready', () => {
      this.#hasConnected = true;
      this.#failure = undefined;
      if (host.cluster.readPolicy?.needsZones && !this.#announcedZone) health.ask();
      host.onNodeChange(this, 'ready');
    });
    link.events.on('link:down', ({ cause }) => {
      onFailure(cause);
      if (!this.#removed) host.onNodeChange(this, 'reconnecting');
    });
    // The user's strategy has given up on this connection. The next use starts a new one.
    link.events.on('link:end', ({ cause }) => {
      if (cause === undefined) return;
      this.#close((ran) => this.offlineError(cause, ran));
      onFailure(cause);
    });
    const endpoint = new Endpoint(host.session, this.#settings, this.policy, () => link);
    endpoint.open();
    return endpoint;
  }

  #close(toError: ErrorFactory): void {
    const endpoint = this.#endpoint;
    if (endpoint === undefined) return;
    if (!this.#removed) this.#endpoint = undefined;
    this.#health = this.#diallingSince = undefined;
    this.#isSuspect = false;
    endpoint.close(toError);
    this.#host.onNodeChange(this, 'disconnect');
  }
}
