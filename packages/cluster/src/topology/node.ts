import { ClientOfflineError, SocketClosedUnexpectedlyError } from '@keyrail/client';
import { Endpoint, now, showAddress } from '@keyrail/client/backend';
import type { Address } from '@keyrail/client';
import type { Backend, ErrorFactory, Link, Settings } from '@keyrail/client/backend';
import type { NodeInfo } from '../options';

/** A node that has owed a reply for this long may be frozen, and gets no new commands. */
const SUSPECT_AFTER = 500;

export type NodeEvent = 'connect' | 'ready' | 'reconnecting' | 'disconnect' | 'error';

/** What a node needs of its cluster. */
export interface NodeHost {
  readonly backend: Backend;
  onNodeEvent(node: ClusterNode, event: NodeEvent, error?: unknown): void;
  clientOf(node: ClusterNode): unknown;
}

/** One server of the cluster. It connects on first use. */
export class ClusterNode implements NodeInfo {
  id = '';
  readonly address: string;
  readonly host: string;
  readonly port: number;

  // Private, so that printing a node shows no settings, and with them no password.
  readonly #cluster: NodeHost;
  readonly #settings: Settings;
  readonly #announcedHost: string;
  #endpoint: Endpoint | undefined;
  #suspect = false;
  #removed = false;
  #failure: unknown;
  #connectingSince = 0;
  #hasConnected = false;

  constructor(cluster: NodeHost, announced: Address, settings: Settings) {
    this.#cluster = cluster;
    this.#settings = settings;
    this.#announcedHost = announced.host;
    this.address = `${announced.host}:${announced.port}`;
    ({ host: this.host, port: this.port } = settings.address);
  }

  /** A client for this node alone. Under `minimizeConnections`, there is none until it is used. */
  get client(): unknown {
    return this.#cluster.clientOf(this);
  }

  get settings(): Settings {
    return this.#settings;
  }

  get announcedHost(): string {
    return this.#announcedHost;
  }

  get hasConnected(): boolean {
    return this.#hasConnected;
  }

  get isRemoved(): boolean {
    return this.#removed;
  }

  get link(): Link | undefined {
    return this.#endpoint?.link;
  }

  get endpoint(): Endpoint {
    return (this.#endpoint ??= this.#open());
  }

  /** Whether a command that is given to it now has a fair chance. */
  get isUsable(): boolean {
    const link = this.#endpoint?.link;
    if (this.#removed || link?.isDown) return false;
    return !this.#suspect || this.checkHealth();
  }

  get isIdle(): boolean {
    return this.#endpoint?.isIdle ?? true;
  }

  /** Returns whether its connection, if it has one, is up and answering. */
  checkHealth(): boolean {
    const { link } = this;
    if (link === undefined) return true;
    if (link.isReady || link.isDown) this.#connectingSince = now();
    this.#suspect = Math.max(link.overdue, now() - this.#connectingSince) > SUSPECT_AFTER;
    return !this.#suspect && !link.isDown;
  }

  /** Why it cannot be used. */
  get cause(): unknown {
    if (this.#removed) return 'it has left the cluster';
    return this.#failure ?? 'it does not answer';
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

  #open(): Endpoint {
    const cluster = this.#cluster;
    const onFailure = (cause: unknown): void => {
      this.#failure = cause;
      if (cause) cluster.onNodeEvent(this, 'error', cause);
    };
    const endpoint = new Endpoint(cluster.backend, this.#settings, {
      onSocketOpen: () => cluster.onNodeEvent(this, 'connect'),
      onReady: () => {
        this.#hasConnected = true;
        this.#failure = undefined;
        cluster.onNodeEvent(this, 'ready');
      },
      onDown: (cause) => {
        onFailure(cause);
        if (!this.#removed) cluster.onNodeEvent(this, 'reconnecting');
      },
      // The user's strategy has given up on this connection. The next use starts a new one.
      onGiveUp: (error) => {
        this.#close((ran) => this.offlineError(error, ran));
        onFailure(error);
      },
    });
    this.#connectingSince = now();
    this.#suspect = false;
    endpoint.open();
    return endpoint;
  }

  #close(toError: ErrorFactory): void {
    const endpoint = this.#endpoint;
    if (endpoint === undefined) return;
    if (!this.#removed) this.#endpoint = undefined;
    endpoint.close(toError);
    this.#cluster.onNodeEvent(this, 'disconnect');
  }
}
