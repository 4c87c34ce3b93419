import type { CommandArguments } from '@keyrail/commands';
import { invalidOption } from '../options/check';
import type { Credentials, CredentialsProvider } from '../options/types';

export interface Renewal {
  /** Has the live connection authenticate again. */
  authenticate(auth: CommandArguments): Promise<unknown>;
  report(error: unknown): void;
}

export function toAuth({ username, password }: Credentials): CommandArguments | undefined {
  if (username) return ['AUTH', username, password ?? ''];
  return password ? ['AUTH', password] : undefined;
}

function toCheckedAuth(given: Credentials): CommandArguments | undefined {
  const auth = toAuth(Object(given));
  if (given && typeof given === 'object' && !auth?.some((it) => typeof it !== 'string'))
    return auth;
  throw invalidOption('credentialsProvider', 'must give { username, password } as strings');
}

/** One connection's credentials. It follows a streaming provider until `dispose`. */
export class CredentialsFeed {
  /** The newest AUTH that the provider has given. */
  auth: CommandArguments | undefined;
  /** Resolves once `auth` is set. */
  readonly ready: Promise<void>;
  #subscription: { dispose(): void } | undefined;
  #disposed = false;

  constructor(provider: CredentialsProvider, renewal: Renewal) {
    this.ready = this.#start(provider, renewal);
  }

  dispose(): void {
    this.#disposed = true;
    this.#subscription?.dispose();
  }

  async #start(provider: CredentialsProvider, { authenticate, report }: Renewal): Promise<void> {
    if (provider.type !== 'streaming-credentials-provider') {
      this.auth = toCheckedAuth(await provider.credentials());
      return;
    }
    const renew = async (next: Credentials): Promise<unknown> =>
      (this.auth = toCheckedAuth(next)) && authenticate(this.auth);
    const onRefusal = provider.onReAuthenticationError?.bind(provider) ?? report;
    const [credentials, subscription] = await provider.subscribe({
      onNext: (next) => void (this.#disposed || renew(next).catch(onRefusal).catch(report)),
      onError: (error) => void (this.#disposed || report(error)),
    });
    this.#subscription = subscription;
    if (this.#disposed) this.dispose();
    // What came while it was subscribing is newer.
    this.auth ??= toCheckedAuth(credentials);
  }
}
