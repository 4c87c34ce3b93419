import { toObject } from '@keyrail/commands';
import { ask } from '../ask';
import { sendSubscription } from '../subscription-route';
import { isHopeless } from '../../connection/handshake';
import { openLink, type Link, type LinkHost } from '../../link/link';
import { ConnectionState } from '../../request/connection-state';
import { ErrorReply, KeyrailError, messageOf } from '../../errors';
import { showAddress, type Settings } from '../../options/settings';
import type { Address } from '../../options/types';
import { Alarm } from '../../time/alarm';

/** Any of these may mean that the answers have changed. */
const EVENTS = ['+switch-master', '+promoted-slave', '+slave', '+sdown', '-sdown', '+sentinel'];
const BEGINNING = '+try-failover';
const ABORTS = ['not-elected', 'no-good-slave', 'slave-timeout'].map(
  (why) => `-failover-abort-${why}`,
);

/** How long the other sentinels get to answer once one has. */
const STRAGGLER_WAIT = 100;

export interface ListedReplica {
  readonly address: Address;
  /** Whether the sentinel has last seen its link to the primary up. No event announces that. */
  readonly isInSync: boolean;
}

/** What one sentinel says. */
export interface Answer {
  /** Its own address. */
  readonly sentinel: string;
  readonly primary: Address;
  /** It grows with each failover, so the highest belongs to the newest view. */
  readonly epoch: number;
  /** Those that it does not take for down. */
  readonly replicas: ListedReplica[];
}

export interface SentinelSetPlan {
  readonly name: string;
  readonly roots: readonly Address[];
  /** For every sentinel, but for the address. */
  readonly settings: Settings;
  mapAddress(announced: Address): Address;
  /** Something has happened, or may have been missed. */
  onNews(): void;
  /** A sentinel has begun to replace this primary or, without one, has given that up. */
  onFailover(sentinel: string, primary?: Address): void;
}

type Fields = Record<string, string>;

/** A list that the sentinel's ACL denies counts as empty. */
const toEntries = (reply: unknown): Fields[] =>
  Array.isArray(reply) ? reply.map(toObject<string>) : [];
const isSuspected = ({ flags }: Fields): boolean => /\b[so]_down\b/.test(flags);
const isInSync = (replica: Fields): boolean =>
  !/\bdisconnected\b/.test(replica.flags) && replica['master-link-status'] === 'ok';

interface Watcher {
  readonly address: Address;
  /** It carries the sentinel's events. */
  readonly link: Link;
  /** Ends the last question to it, if that is still open. */
  asking?: AbortController;
}

/** The sentinels that watch one primary. It listens to all, so none alone can keep news from it. */
export class SentinelSet {
  readonly #host: LinkHost;
  readonly #plan: SentinelSetPlan;
  readonly #watchers = new Map<string, Watcher>();
  #closed = false;

  constructor(host: LinkHost, plan: SentinelSetPlan) {
    this.#host = host;
    this.#plan = plan;
    for (const address of plan.roots) this.#watch(address);
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  get size(): number {
    return this.#watchers.size;
  }

  isDown(sentinel: string): boolean {
    return this.#watchers.get(sentinel)?.link.isDown ?? true;
  }

  /** The links are the host's to destroy. From now on, no other is opened. */
  close(): void {
    this.#closed = true;
  }

  /**
   * Asks them all, and those whom they name, since the first may be out of date. Rejects if none
   * knows the primary. An answer that is not waited for goes to `onLateAnswer`.
   */
  survey(onLateAnswer: (answer: Answer) => void): Promise<Answer[]> {
    return new Promise((resolve, reject) => {
      const asked = new Set<Watcher>();
      const answers: Answer[] = [];
      const failures: [Address, unknown][] = [];
      let over = false;
      const finish = (): void => {
        over = true;
        stragglers.clear();
        if (answers.length > 0) resolve(answers);
        else reject(toSurveyError(failures));
      };
      const stragglers = new Alarm(finish);
      const hear = async (watcher: Watcher): Promise<void> => {
        asked.add(watcher);
        watcher.asking?.abort();
        watcher.asking = new AbortController();
        try {
          const answer = await this.#ask(watcher.address, watcher.asking.signal);
          if (over) return onLateAnswer(answer);
          if (answers.push(answer) === 1) stragglers.ringIn(STRAGGLER_WAIT);
          askTheRest();
        } catch (error) {
          failures.push([watcher.address, error]);
        }
        if (!over && answers.length + failures.length === asked.size) finish();
      };
      const askTheRest = (): void => {
        if (this.#closed) return;
        for (const watcher of this.#watchers.values()) if (!asked.has(watcher)) void hear(watcher);
      };
      askTheRest();
    });
  }

  async #ask(address: Address, signal: AbortSignal): Promise<Answer> {
    const { name, settings, mapAddress } = this.#plan;
    const questions = ['GET-MASTER-ADDR-BY-NAME', 'MASTER', 'REPLICAS', 'SENTINELS'].map((it) => [
      'SENTINEL',
      it,
      name,
    ]);
    const [primary, details, replicas, peers] = await ask(
      this.#host,
      { ...settings, address },
      questions,
      signal,
      { state: ConnectionState.from(settings) },
    );
    if (primary instanceof Error) throw primary;
    if (!Array.isArray(primary)) {
      const message = `The sentinel at ${showAddress(address)} knows no master named "${name}"`;
      throw new KeyrailError('Error', 'UNKNOWN_MASTER', message);
    }
    const toAddress = ({ ip, port }: Fields): Address =>
      mapAddress({ host: ip, port: Number(port) });
    const alive = (list: unknown): Fields[] => toEntries(list).filter((it) => !isSuspected(it));
    this.#learn(alive(peers).map(toAddress));
    return {
      sentinel: showAddress(address),
      primary: toAddress({ ip: primary[0], port: primary[1] }),
      epoch: Array.isArray(details) ? Number(toObject<string>(details)['config-epoch']) || 0 : 0,
      replicas: alive(replicas).map((it) => ({ address: toAddress(it), isInSync: isInSync(it) })),
    };
  }

  /** A learned sentinel is forgotten when it is down and no longer listed. The roots stay for good. */
  #learn(peers: Address[]): void {
    if (this.#closed || peers.length === 0) return;
    const wanted = new Set([...peers, ...this.#plan.roots].map(showAddress));
    for (const [name, { link }] of this.#watchers) {
      if (wanted.has(name) || !link.isDown) continue;
      link.destroy();
      this.#watchers.delete(name);
    }
    for (const address of peers) this.#watch(address);
  }

  #watch(address: Address): void {
    if (this.#watchers.has(showAddress(address))) return;
    const { onNews } = this.#plan;
    const settings = { ...this.#plan.settings, address, reconnectStrategy: undefined };
    const policy = { state: ConnectionState.from(settings) };
    const link = openLink(this.#host, { role: 'sentinel', settings, policy });
    link.events.on('link:ready', onNews);
    link.attach({
      // A user who may not subscribe still learns of a failover, from -READONLY or a lost socket.
      // One channel that is denied fails a whole SUBSCRIBE, so those that only start a hold go apart.
      restore: (connection) =>
        Promise.allSettled(
          [EVENTS, [BEGINNING, ...ABORTS]].map((it) =>
            sendSubscription(connection, 'SUBSCRIBE', it),
          ),
        ),
      onPush: (type, frame) =>
        type === 'message' &&
        this.#hear(showAddress(address), String(frame[1]), String(frame[2]).split(' ')),
    });
    this.#watchers.set(showAddress(address), { address, link });
  }

  #hear(sentinel: string, event: string, words: string[]): void {
    const { name, mapAddress, onNews, onFailover } = this.#plan;
    if (!words.includes(name)) return;
    if (EVENTS.includes(event)) return onNews();
    // The words are "master", the name, the host and the port.
    const primary =
      event === BEGINNING ? mapAddress({ host: words[2], port: Number(words[3]) }) : undefined;
    onFailover(sentinel, primary);
  }
}

function toSurveyError(failures: [Address, unknown][]): unknown {
  const [[address, cause]] = failures;
  if (failures.every(([, error]) => isHopeless(error))) {
    // Otherwise nothing would tell a sentinel's refusal from the primary's.
    if (cause instanceof ErrorReply)
      cause.message += ` (from the sentinel at ${showAddress(address)}: see sentinelClientOptions)`;
    return cause;
  }
  const list = failures.map(([at, error]) => `${showAddress(at)}: ${messageOf(error)}`).join('; ');
  const message = `No sentinel named the primary: ${list}`;
  return new KeyrailError('Error', 'SENTINELS_UNAVAILABLE', message, cause);
}
