import type { Connection } from '../connection/connection';
import { ErrorReply } from '../errors';
import type { Settings } from '../options/settings';
import { mayHaveWritten, unwrap, wasTurnedAway } from '../request/refusal';
import type { Request } from '../request/request';
import { lacksSource, withSource } from '../request/script';
import { traceSecondTry } from '../request/tracing';
import type { Policy, Remedy } from './policy';
import type { TurnedAway } from './turned-away';

export interface RefusalsOwner {
  readonly settings: Settings;
  readonly policy: Policy;
  /** Whether the options have a new connection sign in. */
  readonly hasCredentials: boolean;
  /** `false` if it has only just left a connection, so that a new one has been of no help. */
  readonly mayReconnect: boolean;
  reconnect(reason: Error): void;
}

/** What a link does about a server's errors. */
export class Refusals {
  readonly #owner: RefusalsOwner;
  readonly #turnedAway: TurnedAway;

  constructor(owner: RefusalsOwner, turnedAway: TurnedAway) {
    this.#owner = owner;
    this.#turnedAway = turnedAway;
  }

  /** Returns `true` if the link keeps the request, to send it again. If not, it has failed. */
  sendAgain(connection: Connection, request: Request, error: Error): boolean {
    const isSignedOut = this.#isSignedOut(connection, error);
    // A script may be passing those words on, after it has written.
    const hasNotRun = isSignedOut ? !mayHaveWritten(request) : wasTurnedAway(error, request);
    const mayKeep = !request.settled && !connection.state.multi;
    const isMended = mayKeep && request.operation.mend?.(request, error, connection.known) === true;
    if (hasNotRun || isMended) request.sends--;
    if (isMended) return this.#keep(connection, request, error);

    if (
      hasNotRun &&
      (error as ErrorReply).code === 'NOSCRIPT' &&
      lacksSource(request) &&
      !request.settled
    ) {
      // A change of state waits for this reply, so the connection is still as the script needs it.
      request.args = withSource(request);
      traceSecondTry(request, error);
      connection.dispatch(request);
      return true;
    }
    const remedy = isSignedOut ? this.#remedyForSignOut() : this.#remedyFor(error);
    if (remedy === 'wait' && hasNotRun && mayKeep) {
      this.#owner.reconnect(error);
      return this.#keep(connection, request, error);
    }
    if (remedy && this.#owner.mayReconnect) this.#owner.reconnect(error);
    return !hasNotRun && connection.isOutOfOrder && this.#turnedAway.onLaterReply(request);
  }

  /** For an error inside the reply to a transaction, which tells of the server as any other does. */
  heed(error: Error): void {
    if (this.#remedyFor(error) && this.#owner.mayReconnect) this.#owner.reconnect(error);
  }

  #remedyFor(error: Error): Remedy | undefined {
    return error instanceof ErrorReply ? this.#owner.policy.onRefusal?.(unwrap(error)) : undefined;
  }

  /** Without a provider, the caller has to see the error: only an `auth()` can bring a new token. */
  #remedyForSignOut(): Remedy | undefined {
    const { settings, mayReconnect } = this.#owner;
    if (settings.credentialsProvider) return mayReconnect ? 'wait' : undefined;
    // That `auth()` would be refused while there is no connection.
    return settings.offlineQueue ? 'reconnect' : undefined;
  }

  /** A hosted service ends a login when its token expires. After RESET, it is what the user wanted. */
  #isSignedOut({ state }: Connection, error: Error): boolean {
    const login = state.settings.get('user');
    const maySignIn = login ? login.length > 1 : this.#owner.hasCredentials;
    return maySignIn && /^NOAUTH Authentication required\.?$/.test(error.message);
  }

  #keep(connection: Connection, request: Request, refusal: Error): true {
    connection.isOutOfOrder = true;
    this.#turnedAway.add(request, refusal);
    return true;
  }
}
