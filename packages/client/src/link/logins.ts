import type { CommandArguments } from '@keyrail/commands';
import type { Connection } from '../connection/connection';
import { DisconnectsClientError, ErrorReply } from '../errors';
import { DEFAULT_CALL } from '../request/call-settings';
import { userOf, type ConnectionState } from '../request/connection-state';
import { INTERNAL, toOperation } from '../request/operation';
import { Request } from '../request/request';
import type { Attempt } from './attempt';
import type { Flusher } from './flusher';
import type { Receiver } from './receiver';
import type { WaitingQueue } from './waiting-queue';

/** A provider's credentials are no setting: each connection asks for its own. */
const RENEW = toOperation('auth', { effects: { verb: 'AUTH', sets: [], isBarrier: true } });

export interface LoginsOwner {
  /** The attempt whose connection is in use, while one is. */
  readonly live: Attempt | undefined;
  readonly receiver: Receiver | undefined;
  readonly state: ConnectionState;
  reconnect(reason: Error): void;
  report(error: unknown): void;
}

/** Whether it is a user's AUTH, or a HELLO with one. */
export function isLogin({ effects }: Request): boolean {
  return effects.needs === 'nothing' && effects.step === undefined && effects.sets.length > 0;
}

/** What happens to the login of a link's connection after its handshake. */
export class Logins {
  readonly #owner: LoginsOwner;
  readonly #waiting: WaitingQueue;
  readonly #flusher: Flusher;
  /** The newest AUTH. It ends with its connection, since the next one asks for newer credentials. */
  #renewal: Request | undefined;

  constructor(owner: LoginsOwner, waiting: WaitingQueue, flusher: Flusher) {
    this.#owner = owner;
    this.#waiting = waiting;
    this.#flusher = flusher;
  }

  /** Has the connection sign in again, ahead of what waits. It rejects only if the server refuses. */
  async renew(auth: CommandArguments): Promise<void> {
    if (!this.#mayAuthenticate(this.#owner.live?.connection)) return;
    if (!this.#renewal?.written) this.cancelRenewal();
    this.#renewal = new Request(RENEW, auth, DEFAULT_CALL);
    const answered = this.#renewal.promise();
    this.queueRenewal();
    await answered.catch((error: unknown) => {
      if (error instanceof ErrorReply) throw error;
    });
  }

  /** Queues the AUTH, unless it would land in a bare MULTI, which an unanswered command may open. */
  queueRenewal(): void {
    const renewal = this.#renewal;
    if (renewal === undefined || renewal.queue || renewal.settled) return;
    if (this.#owner.live?.connection.state.multi || this.#flusher.isDraining) return;
    this.#waiting.add(renewal, true);
    this.#flusher.flushSoon();
  }

  cancelRenewal(): void {
    this.#renewal?.reject(new DisconnectsClientError());
  }

  /** A link with a receiver gets no command that would bring it up to date, so it follows now. */
  followUser(): void {
    const { live, receiver, state } = this.#owner;
    const auth = state.settings.get('user');
    // RESET, which has no arguments, concerns the connections for commands only.
    if (!receiver || !live || !auth?.[1] || live.connection.state.has(['user', auth])) return;
    const { connection, user } = live;
    connection.state = connection.state.with([['user', auth]]);
    if (this.#mayAuthenticate(connection)) this.renew(auth).catch(this.#owner.report);
    else if (userOf(auth) !== user) this.#owner.reconnect(new Error('The user has changed'));
  }

  /** The server may have taken no setting before this login. If it refuses one now, the user hears. */
  afterLogin(state: ConnectionState): void {
    const { live, report } = this.#owner;
    if (!live?.isIncomplete) return;
    live.isIncomplete = false;
    const onOutcome = (outcome: unknown): unknown =>
      outcome instanceof ErrorReply && report(outcome);
    const ping = new Request(INTERNAL, ['PING'], DEFAULT_CALL).start(onOutcome, onOutcome);
    ping.state = state;
    this.#waiting.add(ping, false);
  }

  /** A RESP2 subscriber may not AUTH, and MONITOR's lines would be taken for the reply. */
  #mayAuthenticate(connection: Connection | undefined): boolean {
    return !!connection && !connection.decoder.arraysArePushes && !this.#owner.receiver?.onLine;
  }
}
