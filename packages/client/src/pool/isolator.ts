import { openLink, type Link, type LinkHost } from '../link/link';
import type { Policy } from '../link/policy';
import type { Settings } from '../options/settings';
import { ConnectionState } from '../request/connection-state';
import type { DedicatedConnection } from '../request/dispatcher';
import type { ErrorFactory, Request } from '../request/request';
import { LinkPool } from './link-pool';

/** An endpoint's isolation pool, made on first need. */
export class Isolator {
  pool: LinkPool | undefined;
  readonly #host: LinkHost;
  readonly #settings: Settings;
  readonly #policy: Policy;
  #toFinalError: ErrorFactory | undefined;

  constructor(host: LinkHost, settings: Settings, policy: Policy) {
    this.#host = host;
    this.#settings = settings;
    this.#policy = { ...policy, persists: false, whileIdle: unnamed };
  }

  dispatchAll(requests: readonly Request[]): void {
    for (const request of requests)
      if (!request.call.isolated && request.state) request.state = unnamed(request.state);
    this.#open().dispatchAll(requests);
  }

  borrow(signal?: AbortSignal): Promise<DedicatedConnection> {
    return this.#open().borrow(signal);
  }

  close(toError: ErrorFactory): void {
    this.#toFinalError = toError;
    this.pool?.close(toError);
  }

  #open(): LinkPool {
    if (this.pool) return this.pool;
    this.pool = this.#host.inContext(
      () =>
        new LinkPool(this.#settings, {
          options: this.#settings.isolationPool,
          limitName: 'isolationPoolOptions.max',
          openLink: (isLent) => this.#openLink(isLent),
        }),
    );
    if (this.#toFinalError) this.pool.close(this.#toFinalError);
    return this.pool;
  }

  #openLink(isLent: () => boolean): Link {
    const link = openLink(this.#host, {
      role: 'isolated',
      settings: this.#settings,
      policy: this.#policy,
    });
    // Only a link that somebody uses is worth reconnecting.
    link.events.on('link:down', () => isLent() || link.destroy());
    return link;
  }
}

/**
 * Libraries count their workers by the names of connections. One that the user never asked for must
 * not count, so it gets a name only with a task or an isolated call.
 */
function unnamed(state: ConnectionState): ConnectionState {
  if (!state.settings.has('name')) return state;
  const settings = new Map(state.settings);
  settings.delete('name');
  return new ConnectionState(settings);
}
