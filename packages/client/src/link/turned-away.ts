import { ClientOfflineError } from '../errors';
import { Footprint } from '../request/footprint';
import { hasCode } from '../request/refusal';
import type { Request } from '../request/request';

/** The error for a command that cannot be sent again, as it would now run out of its order. */
function overtaken(address: string | undefined, cause: unknown, mayHaveRun: boolean): Error {
  const error = new ClientOfflineError(address, cause, mayHaveRun);
  error.message += '. It was not sent again, because a later write to its key has run';
  return error;
}

/**
 * The commands that a server has turned away, and that are to be sent again. Those behind them are
 * in flight already, and the server may take one of these. So each such reply is looked at here.
 */
export class TurnedAway {
  readonly #address: () => string;
  /** Each with the server's words. */
  readonly #refusals = new Map<Request, Error>();
  #footprint = new Footprint();

  constructor(address: () => string) {
    this.#address = address;
  }

  get size(): number {
    return this.#refusals.size;
  }

  add(request: Request, refusal: Error): void {
    this.#refusals.set(request, refusal);
    this.#footprint.add(request);
  }

  /** The server has run a later command. Returns `true` if that is a read which has to run again. */
  onLaterReply(later: Request): boolean {
    if (!later.operation.readOnly) {
      for (const earlier of this.#footprint.takeConflicts(later)) this.#reject(earlier);
      return false;
    }
    if (later.settled || later.operation.stream || !this.#footprint.conflictsWith(later))
      return false;
    later.sends--;
    this.add(later, this.#refusals.values().next().value!);
    return true;
  }

  /** Nobody knows whether a later command has run. But a replica refuses every write, not just one. */
  onLaterLoss(later: Request): void {
    if (this.size === 0 || later.operation.readOnly) return;
    for (const earlier of this.#footprint.takeConflicts(later))
      if (!hasCode(this.#refusals.get(earlier), 'READONLY')) this.#reject(earlier);
  }

  /** Empties it, and returns what it had, in the order of the calls. */
  takeAll(): Request[] {
    if (this.size === 0) return [];
    const requests = [...this.#refusals.keys()].filter((request) => !request.settled);
    this.#refusals.clear();
    this.#footprint = new Footprint();
    return requests;
  }

  #reject(request: Request): void {
    request.cancel((ran) => overtaken(this.#address(), this.#refusals.get(request), ran));
  }
}
