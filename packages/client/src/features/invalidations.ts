import { SUBSCRIBE, type Kind, type Name } from '@keyrail/pubsub';
import { sendSubscription, sendUnsubscribe } from '../backend/subscription-route';
import type { RouteOwner, SubscriptionRoute } from '../backend/subscription-route';
import type { Link } from '../link/link';
import { DEFAULT_CALL } from '../request/call-settings';
import { send } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import { ignore, Request } from '../request/request';
import type { Session } from '../session/session';
import { INVALIDATIONS } from '../session/subscriber';

const CLIENT_ID = ['CLIENT', 'ID'];
/** As a barrier, it finds the shared connection idle when it is answered. */
const HAND_OVER = toOperation('clientId', { effects: { verb: '', sets: [], isBarrier: true } });

/**
 * The route of `__redis__:invalidate`. A server publishes there only to the connection that tracking
 * was redirected to, and the user knows that one by `clientId()`. So the subscription takes the
 * shared connection over, and `clientId()` goes on naming that connection while it lasts.
 */
export class InvalidationRoute implements SubscriptionRoute {
  readonly #session: Session;
  readonly #owner: RouteOwner;
  #link: Promise<Link> | undefined;
  #id: unknown;
  #stopAnswering: (() => void) | undefined;

  constructor(session: Session, owner: RouteOwner) {
    this.#session = session;
    this.#owner = owner;
    session.whenClosed(() => this.#stopAnswering?.());
  }

  carries(kind: Kind, name: Name): boolean {
    return kind === 'channel' && String(name) === INVALIDATIONS;
  }

  async subscribe(kind: Kind, names: Name[]): Promise<unknown> {
    const link = await (this.#link ??= this.#open());
    return sendSubscription(link, SUBSCRIBE[kind], names, this.#session.pending);
  }

  async unsubscribe(kind: Kind, names: Name[]): Promise<void> {
    const opened = this.#link;
    this.#link = undefined;
    this.#stopAnswering?.();
    const link = await opened;
    if (link === undefined) return;
    await sendUnsubscribe(link, kind, names);
    link.destroy();
  }

  #open(): Promise<Link> {
    const session = this.#session;
    const backend = session.backend!;
    const request = new Request(HAND_OVER, CLIENT_ID, DEFAULT_CALL).start(ignore, ignore);
    const opened = new Promise<Link>((resolve, reject) => {
      request.whenSettled((error, id) => {
        if (session.status === 'closed') return reject(error);
        this.#id = id;
        const link =
          id === undefined ? backend.openLink('subscriber') : backend.surrender!('subscriber');
        this.#attach(link);
        resolve(link);
      });
    });
    this.#stopAnswering = session.interpose((next) => ({
      dispatch: (it) => (it.effects.asksClientId ? this.#answer(it, opened) : next.dispatch(it)),
      dispatchAll: (all) => next.dispatchAll(all),
      recall: () => [],
    }));
    // A connection that has a transaction open stays with that.
    const dispatch = (): void =>
      request.state === request.state!.lasting
        ? backend.dispatch(request)
        : request.complete(undefined);
    session.dispatchTo({ dispatch }, request);
    return opened;
  }

  #attach(link: Link): void {
    const receiver = this.#owner.receiver(this);
    link.attach({
      ...receiver,
      restore: async (connection) => {
        this.#id = await send(connection, CLIENT_ID).catch((error: unknown) => error);
        await receiver.restore(connection);
      },
    });
  }

  /** The PING waits for a connection, so that the id is never that of a lost one. */
  #answer(question: Request, opened: Promise<Link>): void {
    opened
      .then((link) => send(link, ['PING']))
      .then(() => (this.#id instanceof Error ? Promise.reject(this.#id) : this.#id))
      .then(
        (id) => question.complete(question.decoding.integerStrings ? String(id) : id),
        (error: unknown) => question.reject(error),
      );
  }
}
