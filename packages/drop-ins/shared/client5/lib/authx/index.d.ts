import type { Credentials, CredentialsProvider } from 'keyrail';

export type { Credentials as BasicAuth, CredentialsProvider };
export type AsyncCredentialsProvider = Extract<
  CredentialsProvider,
  { type: 'async-credentials-provider' }
>;
export type StreamingCredentialsProvider = Exclude<CredentialsProvider, AsyncCredentialsProvider>;
export type StreamingCredentialsListener<Value> = {
  onNext(value: Value): void;
  onError(error: Error): void;
};
export type TokenStreamListener<Value> = {
  onNext(token: Token<Value>): void;
  onError(error: IDPError): void;
};
export type Disposable = { dispose(): void };
export type TokenResponse<Value> = { token: Value; ttlMs: number };
export type IdentityProvider<Value> = { requestToken(): Promise<TokenResponse<Value>> };
export type ReAuthenticationError = CredentialsError | UnableToObtainNewCredentialsError;

export type RetryPolicy = Record<
  'maxAttempts' | 'initialDelayMs' | 'maxDelayMs' | 'backoffMultiplier',
  number
> & {
  jitterPercentage?: number;
  isRetryable?(error: unknown, attempt: number): boolean;
};

export type TokenManagerConfig = {
  /** How far into a token's life the next one is asked for, from 0 to 1. */
  expirationRefreshRatio: number;
  retry?: RetryPolicy;
};

export class CredentialsError extends Error {}
export class UnableToObtainNewCredentialsError extends Error {}

export class IDPError extends Error {
  constructor(message: string, isRetryable: boolean);
  readonly isRetryable: boolean;
}

export class Token<Value> {
  constructor(value: Value, expiresAtMs: number, receivedAtMs: number);
  readonly value: Value;
  readonly expiresAtMs: number;
  readonly receivedAtMs: number;
  getTtlMs(now: number): number;
}

export class TokenManager<Value> {
  constructor(provider: IdentityProvider<Value>, config: TokenManagerConfig);
  start(listener: TokenStreamListener<Value>, initialDelayMs?: number): Disposable;
  isRunning(): boolean;
  getCurrentToken(): Token<Value> | null;
  wrapAndSetCurrentToken(value: Value, ttlMs: number): Token<Value>;
  calculateRefreshTime(token: Token<Value>, now?: number): number;
  calculateRetryDelay(): number;
}
