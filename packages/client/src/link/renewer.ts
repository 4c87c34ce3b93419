import type { CommandArguments } from '@keyrail/commands';
import type { Connection } from '../connection/connection';
import { DisconnectsClientError, ErrorReply } from '../errors';
import { DEFAULT_CALL } from '../request/call-settings';
import { toOperation } from '../request/operation';
import { Request } from '../request/request';
import type { Flusher } from './flusher';
import type { WaitingQueue } from './waiting-queue';

/** A provider's credentials are no setting: each connection asks for its own. */
const RENEW = toOperation('auth', { effects: { verb: 'AUTH', sets: [], isBarrier: true } });

/** Has a link's live connection authenticate again, ahead of the commands that wait. */
export class Renewer {
  readonly #waiting: WaitingQueue;
  readonly #flusher: Flusher;
  /** The newest AUTH. It ends with its connection, since the next one asks for newer credentials. */
  #renewal: { readonly request: Request; readonly connection: Connection } | undefined;

  constructor(waiting: WaitingQueue, flusher: Flusher) {
    this.#waiting = waiting;
    this.#flusher = flusher;
  }

  /** It rejects only if the server refuses. */
  renew(connection: Connection, auth: CommandArguments): Promise<unknown> {
    if (!this.#renewal?.request.written) this.cancel();
    const request = new Request(RENEW, auth, DEFAULT_CALL);
    const answered = request.promise();
    this.#renewal = { request, connection };
    this.queue();
    return answered.catch((error: unknown) => {
      if (error instanceof ErrorReply) throw error;
    });
  }

  /** Queues the AUTH, unless it would land in a bare MULTI, which an unanswered command may open. */
  queue(): void {
    if (this.#renewal === undefined) return;
    const { request, connection } = this.#renewal;
    if (request.queue || request.settled) return;
    if (connection.state.multi || this.#flusher.isDraining) return;
    this.#waiting.add(request, true);
    this.#flusher.flushSoon();
  }

  cancel(): void {
    this.#renewal?.request.reject(new DisconnectsClientError());
    this.#renewal = undefined;
  }
}
