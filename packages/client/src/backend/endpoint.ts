import { missingFeature } from '../errors';
import type { Role } from '../events/catalogue';
import type { Link } from '../link/link';
import type { Policy } from '../link/policy';
import type { Settings } from '../options/settings';
import type { Isolator } from '../pool/isolator';
import type { DedicatedConnection, Line } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import type { BackendHost } from './backend';

/** One server: the link that commands share, and the pool for those that need one of their own. */
export class Endpoint implements Line {
  /** Whether a command has gone to the shared link. */
  isUsed = false;

  readonly #host: BackendHost;
  readonly #settings: Settings;
  readonly #openShared: () => Link;
  readonly #isolator: Isolator | undefined;
  #link: Link | undefined;

  /** `policy` is that of the pool's links. */
  constructor(host: BackendHost, settings: Settings, policy: Policy, openShared: () => Link) {
    this.#host = host;
    this.#settings = settings;
    this.#openShared = openShared;
    this.#isolator = host.Isolator && new host.Isolator(host, settings, policy);
  }

  /** The shared link, if it has been opened. */
  get link(): Link | undefined {
    return this.#link;
  }

  /** Every link that is open, the pooled ones too. */
  get links(): Link[] {
    return [this.#link ?? [], this.#isolator?.pool?.links ?? []].flat();
  }

  open(): Link {
    return (this.#link ??= this.#openShared());
  }

  dispatch(request: Request): void {
    const { cache } = this.#host;
    cache?.noteWrite(request);
    if (request.call.isolated || this.#wouldHoldUp(request)) return this.#isolate([request]);
    const link = this.open();
    this.isUsed = true;
    if (cache !== undefined && link.isReady) cache.dispatch(request, link);
    else link.dispatch(request);
  }

  /** A blocking command stays in its pipeline, and so in order with the commands around it. */
  dispatchAll(requests: readonly Request[]): void {
    const { cache } = this.#host;
    if (cache) for (const request of requests) cache.noteWrite(request);
    if (requests[0]?.call.isolated) return this.#isolate(requests);
    this.isUsed = true;
    this.open().dispatchAll(requests);
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    return this.#isolator!.borrow(signal);
  }

  /** Gives the shared link away. The next command opens another. */
  surrender(role: Role): Link | undefined {
    const link = this.#link;
    this.#link = undefined;
    if (link) link.role = role;
    return link;
  }

  recall(): Request[] {
    return [...(this.#link?.recall() ?? []), ...(this.#isolator?.pool?.recall() ?? [])];
  }

  close(toError: ErrorFactory): void {
    this.#link?.destroy(toError);
    this.#isolator?.close(toError);
  }

  #wouldHoldUp(request: Request): boolean {
    const { blockFor, inPlace } = request.operation;
    return blockFor !== undefined && !inPlace && this.#settings.isolateBlocking && request.blocks;
  }

  #isolate(requests: readonly Request[]): void {
    if (this.#isolator) return this.#isolator.dispatchAll(requests);
    const error = missingFeature('A blocking or isolated command', 'isolation');
    for (const request of requests) request.reject(error);
  }
}
