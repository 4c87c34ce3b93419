import { Link } from '../link/link';
import type { LinkPlan, SessionHolder } from '../link/link-types';
import type { Dispatcher, DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { missingFeature } from '../errors';
import type { Settings } from '../options/settings';
import type { Isolator } from '../pool/isolator';
import type { Backend } from './backend';

/** A blocked command that its caller has left would take an element, and hold up all behind it. */
export function endWhenAbandoned(request: Request, link: Link): void {
  if (!request.blocks || request.operation.inPlace) return;
  request.whenSettled(() => link.abandon(request));
}

/** One server: the link that commands share, and the pool for those that need one of their own. */
export class Endpoint implements Dispatcher {
  readonly #host: Backend;
  readonly #settings: Settings;
  readonly #holder: SessionHolder;
  readonly #isolator: Isolator | undefined;
  #plan: LinkPlan;
  #link: Link | undefined;
  #used = false;

  constructor(host: Backend, settings: Settings, holder: SessionHolder, plan: LinkPlan) {
    this.#host = host;
    this.#settings = settings;
    this.#holder = holder;
    this.#isolator = host.Isolator && new host.Isolator(host, settings, holder, plan.resolver);
    this.#plan = plan;
  }

  /** The shared link, if it has been opened. */
  get link(): Link | undefined {
    return this.#link;
  }

  open(): Link {
    return (this.#link ??= new Link(this.#host, this.#settings, this.#holder, this.#plan));
  }

  dispatch(request: Request): void {
    if (request.call.isolated) return this.#isolate([request]);
    if (request.operation.blockFor !== undefined) {
      if (this.#isolates(request)) return this.#isolate([request]);
      endWhenAbandoned(request, this.open());
    }
    if (request.operation.session) this.#isolator?.follow(request);
    const link = this.open();
    const { cache } = this.#host;
    this.#used = true;
    if (cache !== undefined && link.tracker.allowsCaching) cache.dispatch(request, link);
    else link.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (requests[0]?.call.isolated) return this.#isolate(requests);
    this.#used = true;
    for (const request of requests) if (request.operation.session) this.#isolator?.follow(request);
    this.open().dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return this.#isolator!.borrow();
  }

  /** Gives the shared link away if no command has used it. Its successor will follow `plan`. */
  surrender(plan: LinkPlan): Link | undefined {
    if (this.#used) return undefined;
    const link = this.#link;
    this.#link = undefined;
    this.#plan = plan;
    return link;
  }

  close(toError: ErrorFactory): void {
    this.#link?.destroy(toError);
    this.#isolator?.close(toError);
  }

  /** Every link that is open, the pooled ones too. */
  links(): Link[] {
    return [...(this.#link ? [this.#link] : []), ...(this.#isolator?.pool?.links ?? [])];
  }

  #isolates(request: Request): boolean {
    const inPlace = request.operation.inPlace || this.#link?.tracker.inMulti;
    return this.#settings.isolateBlocking && !inPlace && request.blocks;
  }

  #isolate(requests: readonly Request[]): void {
    if (this.#isolator) return this.#isolator.dispatchAll(requests);
    const error = missingFeature('A blocking or isolated command', 'isolation');
    for (const request of requests) request.reject(error);
  }
}
