import { Backend, type Equipment } from './backend';
import { Link } from '../link/link';
import type { LinkHost, LinkPlan, SessionHolder } from '../link/link-types';
import { LASTING, Session, verbOf } from '../connection/session';
import type { DedicatedConnection } from '../request/dispatcher';
import type { Request } from '../request/request';
import { ClientOfflineError, invalidArgument } from '../errors';
import { showAddress, type Settings } from '../options/settings';
import type { IsolationPoolOptions } from '../options/types';
import { toKnockOn } from '../pool/isolator';
import { LinkPool } from '../pool/link-pool';

/** The backend of `createClientPool`: each command, transaction or pipeline borrows a link. */
export class Pooled extends Backend {
  readonly #options: IsolationPoolOptions;
  readonly #holder: SessionHolder;
  #pool: LinkPool | undefined;
  #cacheable = true;
  /** Set while a command such as SELECT is unanswered. */
  #sessionChange: Promise<Error | undefined> | undefined;

  constructor(settings: Settings, options: IsolationPoolOptions, equipment: Equipment) {
    super(settings, equipment);
    this.#options = options;
    this.#holder = { session: Session.from(settings) };
  }

  get pool(): LinkPool | undefined {
    return this.#pool;
  }

  dispatch(request: Request): void {
    if (this.#sessionChange) this.#postpone([request], () => this.dispatch(request));
    else if (request.operation.session && !request.precededBy)
      this.#dispatchSessionCommand(request);
    else if (this.cache && this.#cacheable) this.cache.dispatch(request, this.#pool!);
    else this.#pool!.dispatch(request);
  }

  dispatchAll(requests: readonly Request[]): void {
    if (this.#sessionChange) this.#postpone(requests, () => this.dispatchAll(requests));
    else this.#pool!.dispatchAll(requests);
  }

  borrow(): Promise<DedicatedConnection> {
    return (
      this.#sessionChange?.then((failure) => (failure ? Promise.reject(failure) : this.borrow())) ??
      this.#pool!.borrow()
    );
  }

  openLink(host: LinkHost, plan: LinkPlan): Link {
    return new Link(host, { ...this.settings, tracking: false }, this.#holder, plan);
  }

  protected open(): void {
    const pool = (this.#pool = new LinkPool(this, this.settings, this.#holder, {
      options: this.#options,
      limitName: 'maximum',
      whole: {
        onSocketOpen: () => this.emit('connect'),
        onReady: () => this.becomeReady(),
        onDown: (cause) => this.becomeUnready(cause),
        onGiveUp: (error) => this.giveUp(error),
      },
    }));
    this.whenClosed((toError) => pool.close(toError));
  }

  protected offlineError(): Error {
    return this.#pool!.offlineError() ?? new ClientOfflineError(showAddress(this.settings.address));
  }

  /** Any link may be the next command's, so it has to wait until all of them would agree. */
  #postpone(requests: readonly Request[], dispatch: () => void): void {
    void this.#sessionChange!.then((failure) =>
      failure ? requests.forEach((request) => request.reject(failure)) : dispatch(),
    );
  }

  /** What lasts, such as SELECT, becomes true of the whole pool. The rest needs a lease. */
  #dispatchSessionCommand(request: Request): void {
    const verb = verbOf(request.args);
    if (!LASTING.test(verb)) {
      return request.reject(invalidArgument(`${verb} needs one connection. Use execute(fn)`));
    }
    if (request.settled) return;
    this.#sessionChange = new Promise((resolve) => {
      request.whenSettled((error) => {
        this.#sessionChange = undefined;
        resolve(toKnockOn(error));
        if (error) return;
        this.#holder.session = this.#holder.session.after(request.args);
        this.#cacheable &&= verb !== 'CLIENT TRACKING' && this.#holder.session.usesResp3;
      });
    });
    this.#pool!.dispatch(request);
  }
}
