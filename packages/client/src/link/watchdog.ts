import type { Connection } from '../connection/connection';
import { TimeoutError } from '../errors';
import { showAddress, type Settings } from '../options/settings';
import { DEFAULT_CALL } from '../request/call-settings';
import { INTERNAL } from '../request/operation';
import { Request } from '../request/request';
import { Alarm, backoff, now } from '../time/alarm';
import type { Attempt } from './attempt';
import { mayBeAtWork } from './diagnosis';

/** After so many ms of silence, a new connection asks whether the server is there. */
export const PROBE_AFTER = 1000;
/** What a probe gets beyond its round trips. A name that has moved is looked up again after that. */
const PROBE_TIMEOUT = 1500;
const LONGEST_PROBE_PAUSE = 4000;
/** A server that has just woken answers all its connections at once, but in any order. */
const GRACE = 250;
/** In bytes per ms. The kernel takes megabytes at once, and does not tell how far they have got. */
const SLOWEST_UPLOAD = 12;
const KERNEL_BUFFER = 8 * 1024 * 1024;

export interface WatchdogOwner {
  readonly settings: Settings;
  /** It is read when it falls due, so it may change while a reply is awaited. */
  readonly stallTimeout: number;
  /** How many commands are not written yet. */
  readonly waiting: number;
  /** Opens a connection to where the next one would go. `undefined` if this link is not probed. */
  dialProbe(timeout: number): Attempt | undefined;
  onProbe(isAnswering: boolean): void;
  /** The server is well, and this connection will never be. The probe's connection can replace it. */
  onDead(cause: Error): void;
}

/** Spaces the probes that one client sends to one server, however many of its links are silent. */
class Pace {
  #probes = 0;
  #next = 0;
  /** Until then every link may probe: one connection was dead, and the others probably are. */
  #freeUntil = 0;

  /** Returns whether a probe may begin now. */
  take(): boolean {
    const time = now();
    if (time < this.#freeUntil) return true;
    if (time < this.#next) return false;
    if (time > this.#next + LONGEST_PROBE_PAUSE) this.#probes = 0;
    this.#next = time + backoff(this.#probes++, PROBE_AFTER, LONGEST_PROBE_PAUSE);
    return true;
  }

  reset(): void {
    this.#probes = this.#next = 0;
    this.#freeUntil = now() + PROBE_AFTER;
  }
}

const paces = new WeakMap<object, Map<string, Pace>>();

/** Decides what the silence of a link's connection means: a slow server, a stall or a dead socket. */
export class Watchdog {
  readonly #owner: WatchdogOwner;
  readonly #client: object;
  #isProbing = false;
  /** The oldest command in flight when a probe last found the server up. */
  #vouchedFor: Request | undefined;

  /** `client` is the same object for all links of one client. */
  constructor(owner: WatchdogOwner, client: object) {
    this.#owner = owner;
    this.#client = client;
  }

  /** Looks at a connection that may be silent. Returns the ms until it should look again. */
  inspect(connection: Connection): number {
    const { overdue, inFlight } = connection;
    const { stallTimeout } = this.#owner;
    const transit = inFlight.first ? transitOf(inFlight.first) : 0;
    // A large command that would be given up may still be on its way, so ask in time.
    const probeAfter = Math.min(PROBE_AFTER, transit > stallTimeout ? stallTimeout / 4 : Infinity);
    const limit = stallTimeout + (this.#vouchedFor === inFlight.first ? transit : 0);
    if (overdue >= limit) {
      const message = `${showAddress(connection.address)} was silent for ${stallTimeout} ms (stallTimeout)`;
      connection.close(new TimeoutError(message, true));
      return Infinity;
    }
    if (overdue < probeAfter) return Math.min(probeAfter, limit) - overdue;
    if (!this.#isProbing) void this.#probe(connection, transit);
    return Math.min(limit - overdue, GRACE);
  }

  /** The PING for an idle connection. Commands wait for it no longer than they would for a new one. */
  createIdlePing(connection: Connection): Request {
    const { connectTimeout } = this.#owner.settings;
    const limit = new Alarm(() => {
      if (this.#owner.waiting === 0) limit.ringIn(connectTimeout);
      else connection.close(new TimeoutError(`No reply to PING within ${connectTimeout} ms`));
    });
    const end = (): void => limit.clear();
    limit.ringIn(connectTimeout);
    return new Request(INTERNAL, ['PING'], DEFAULT_CALL).start(end, end);
  }

  async #probe(connection: Connection, transit: number): Promise<void> {
    const pace = this.#paceOf(showAddress(connection.address));
    const oldest = connection.inFlight.first!;
    const probe = pace.take() && this.#owner.dialProbe(PROBE_TIMEOUT + 8 * connection.roundTrip);
    if (!probe) return;
    this.#isProbing = true;
    const { lastProgress } = connection;
    // A reply that leaves the connection idle does not count in `lastProgress`.
    const isUnchanged = (): boolean =>
      connection.inFlight.first === oldest &&
      connection.lastProgress === lastProgress &&
      !probe.connection.closed;

    await probe.greeted;
    const isAnswering = !probe.connection.closed;
    if (isAnswering) this.#vouchedFor = oldest;
    if (!connection.closed) this.#owner.onProbe(isAnswering);
    const isSuspect =
      isUnchanged() &&
      connection.overdue > transit &&
      !(await mayBeAtWork(probe.connection, oldest));
    if (isSuspect) await pause(GRACE + 2 * connection.roundTrip);
    this.#isProbing = false;

    if (isSuspect && isUnchanged()) {
      pace.reset();
      const message = `${showAddress(connection.address)} answers a new connection, but not this one`;
      this.#owner.onDead(Object.assign(new Error(message), { code: 'ETIMEDOUT' }));
    } else if (!connection.closed) {
      // Had the old connection closed meanwhile, the link would be moving to this one.
      probe.conclude();
      probe.connection.close(new Error('The probe has ended'));
    }
  }

  #paceOf(address: string): Pace {
    const byAddress = paces.get(this.#client) ?? new Map<string, Pace>();
    const pace = byAddress.get(address) ?? new Pace();
    paces.set(this.#client, byAddress.set(address, pace));
    return pace;
  }
}

/** For how many ms a request's bytes may be on their way over a slow link, unseen. */
function transitOf({ precededBy = [], args }: Request): number {
  let bytes = 0;
  for (const command of [...precededBy, args])
    for (const argument of command) bytes += sizeOf(argument) + 8;
  return Math.min(bytes, KERNEL_BUFFER) / SLOWEST_UPLOAD;
}

function sizeOf(argument: unknown): number {
  const { length = 0 } = argument as { length?: number };
  const needsCounting = typeof argument === 'string' && length < KERNEL_BUFFER;
  return needsCounting ? Buffer.byteLength(argument) : length;
}

function pause(delay: number): Promise<void> {
  return new Promise((resolve) => new Alarm(resolve).ringIn(delay));
}
