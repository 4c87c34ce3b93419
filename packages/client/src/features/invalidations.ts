import { SUBSCRIBE, type Kind, type Name } from '@keyrail/pubsub';
import type { Standalone } from '../backend/standalone';
import { INVALIDATIONS, sendSubscription, sendUnsubscribe } from '../backend/subscriber';
import type { RouteOwner, SubscriptionRoute } from '../backend/subscription-route';
import type { Link } from '../link/link';
import { DEFAULT_CALL } from '../request/call-settings';
import { send } from '../request/dispatcher';
import { toOperation } from '../request/operation';
import { ignore, Request } from '../request/request';

const CLIENT_ID = ['CLIENT', 'ID'];
/** As a barrier, it finds the shared connection idle when it is answered. */
const HAND_OVER = toOperation('clientId', { effects: { verb: '', sets: [], isBarrier: true } });

/**
 * The route of `__redis__:invalidate`. A server publishes there only to the connection that tracking
 * was redirected to, and the user knows that one by `clientId()`. So the subscription takes the
 * shared connection over, and `clientId()` goes on naming that connection while it lasts.
 */
export class InvalidationRoute implements SubscriptionRoute {
  readonly #backend: Standalone;
  readonly #owner: RouteOwner;
  #link: Promise<Link> | undefined;
  #id: unknown;

  constructor(backend: Standalone, owner: RouteOwner) {
    this.#backend = backend;
    this.#owner = owner;
    backend.whenClosed(() => (backend.answerClientId = undefined));
  }

  carries(kind: Kind, name: Name): boolean {
    return kind === 'channel' && String(name) === INVALIDATIONS;
  }

  async subscribe(kind: Kind, names: Name[]): Promise<unknown> {
    const link = await (this.#link ??= this.#open());
    return sendSubscription(link, SUBSCRIBE[kind], names, this.#backend.pending);
  }

  async unsubscribe(kind: Kind, names: Name[]): Promise<void> {
    const opened = this.#link;
    this.#link = this.#backend.answerClientId = undefined;
    const link = await opened;
    if (link === undefined) return;
    await sendUnsubscribe(link, kind, names);
    link.destroy();
  }

  #open(): Promise<Link> {
    const backend = this.#backend;
    const request = new Request(HAND_OVER, CLIENT_ID, DEFAULT_CALL).start(ignore, ignore);
    const opened = new Promise<Link>((resolve, reject) => {
      request.whenSettled((error, id) => {
        if (backend.status === 'closed') return reject(error);
        this.#id = id;
        const link =
          id === undefined
            ? backend.openLink(backend, backend.sidePlan())
            : backend.replaceSharedLink();
        this.#attach(link);
        resolve(link);
      });
    });
    backend.answerClientId = (question) => this.#answer(question, opened);
    // A connection that has a transaction open stays with that.
    const dispatch = (): void =>
      request.state === request.state!.lasting
        ? backend.endpoint.dispatch(request)
        : request.complete(undefined);
    backend.dispatchTo({ dispatch }, request);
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
