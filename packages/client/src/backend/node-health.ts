import { ClientOfflineError, ErrorReply } from '../errors';
import type { Link } from '../link/link';
import { showAddress } from '../options/settings';
import { send } from '../request/dispatcher';
import { hasCode } from '../request/refusal';
import type { Request } from '../request/request';
import { Alarm, now } from '../time/alarm';

/** A node that has owed a reply for this long may be frozen, and gets no new commands. */
export const SUSPECT_AFTER = 500;
/** How often a replica that has not synced is asked again, while there are reads for it. */
const SYNC_POLL = 200;

/**
 * What a cluster or a Sentinel client knows of the server at the end of a link. A replica is read
 * once it has synced, and for as long as it answers, even if its primary has died since.
 */
export class NodeHealth {
  /** The availability zone that the server reports, once it has been asked. */
  zone: string | undefined;
  /** Whether others say that it has synced. That counts only if it will not tell by itself. */
  isVouchedFor = true;

  readonly #link: Link;
  readonly #mayBeOrphaned: () => boolean;
  readonly #openedAt = now();
  /** `undefined` until the server has been asked over the present connection. */
  #isSynced: boolean | undefined;
  #question: Promise<void> | undefined;
  #nextPoll = 0;
  /** The reads that wait for the answer, each with the way to send it. */
  #waiting: [Request, () => void][] = [];
  readonly #patience = new Alarm(() => this.#turnAway('it does not answer'));

  /**
   * A replica that has been given to another shard holds the old one's data, and its INFO reads like
   * that of one whose primary has died. `mayBeOrphaned` tells the two apart.
   */
  constructor(link: Link, mayBeOrphaned = (): boolean => true) {
    this.#link = link;
    this.#mayBeOrphaned = mayBeOrphaned;
  }

  /** Whether its connection is up and owes nothing for long, or is still young. */
  get isAnswering(): boolean {
    const link = this.#link;
    if (link.isDown) return false;
    return (link.isReady ? link.overdue : now() - this.#openedAt) <= SUSPECT_AFTER;
  }

  /** Whether a read may be offered to it as a replica. */
  get mayBeRead(): boolean {
    if (this.#isSynced !== false) return true;
    if (now() >= this.#nextPoll) this.ask();
    return false;
  }

  /** Sends a read once the replica is known to have synced. If it has not, the attempt fails. */
  whenSynced(request: Request, sendRead: () => void): void {
    if (this.#isSynced) return sendRead();
    this.#waiting.push([request, sendRead]);
    this.#patience.ringBy(now() + SUSPECT_AFTER);
    this.ask();
  }

  /** Asks the server for its zone, and whether it has synced. */
  ask(): void {
    const settle = (info: unknown): void => {
      if (this.#question === question) this.#onInfo(info);
    };
    const question: Promise<void> = (this.#question ??= send(this.#link, ['INFO']).then(
      settle,
      settle,
    ));
  }

  /** The connection was lost, or the server has another primary: it may be empty by now. */
  forget(): void {
    this.#isSynced = this.#question = undefined;
    this.#turnAway('its connection or its role has changed');
  }

  #onInfo(info: unknown): void {
    if (info instanceof Error && !(info instanceof ErrorReply)) return this.forget();
    const field = (name: string): string | undefined =>
      typeof info === 'string' ? new RegExp(`^${name}:(.+)`, 'm').exec(info)?.[1] : undefined;
    const linkStatus = field('master_link_status');
    // The time since the link went down is -1 for a replica that has never had one.
    const hasHadLink = Number(field('master_link_down_since_seconds')) >= 0;
    this.zone = field('availability_zone');
    this.#question = undefined;
    this.#nextPoll = now() + SYNC_POLL;
    if (hasCode(info, 'LOADING', 'BUSY') || field('loading') === '1') this.#isSynced = false;
    else if (linkStatus === undefined) this.#isSynced = this.isVouchedFor;
    else this.#isSynced = linkStatus === 'up' || (hasHadLink && this.#mayBeOrphaned());

    if (!this.#isSynced) return this.#turnAway('it has not synced with its primary');
    for (const [, sendRead] of this.#takeWaiting()) sendRead();
  }

  #turnAway(reason: string): void {
    const waiting = this.#takeWaiting();
    if (waiting.length === 0) return;
    const error = new ClientOfflineError(showAddress(this.#link.address), reason);
    for (const [request] of waiting) request.fail(error);
  }

  #takeWaiting(): [Request, () => void][] {
    this.#patience.clear();
    return this.#waiting.splice(0).filter(([request]) => !request.settled);
  }
}
