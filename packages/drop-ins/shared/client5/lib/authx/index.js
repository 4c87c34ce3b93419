// What identity providers, such as @redis/entraid, build a credentials provider from.
class Token {
  constructor(value, expiresAtMs, receivedAtMs) {
    this.value = value;
    this.expiresAtMs = expiresAtMs;
    this.receivedAtMs = receivedAtMs;
  }

  getTtlMs(now) {
    return Math.max(0, this.expiresAtMs - now);
  }
}

class IDPError extends Error {
  name = 'IDPError';

  constructor(message, isRetryable) {
    super(message);
    this.isRetryable = isRetryable;
  }
}

class CredentialsError extends Error {
  name = 'CredentialsError';
}

class UnableToObtainNewCredentialsError extends Error {
  name = 'UnableToObtainNewCredentialsError';
}

/** Asks an identity provider for a token, and for the next one before that expires. */
class TokenManager {
  #provider;
  #config;
  /** @type {Token | null} */
  #token = null;
  /** The listener and the timer, from `start` until it is disposed of or has given up. */
  #run;
  #failures = 0;

  constructor(provider, config) {
    const ratio = config.expirationRefreshRatio;
    if (ratio > 1) throw new RangeError('expirationRefreshRatio must be less than or equal to 1');
    if (ratio < 0) throw new RangeError('expirationRefreshRatio must be greater or equal to 0');
    this.#provider = provider;
    this.#config = config;
  }

  start(listener, initialDelayMs = 0) {
    if (this.#run) this.#stop();
    const run = (this.#run = { listener });
    this.#refreshIn(initialDelayMs, run);
    return { dispose: () => this.#run === run && this.#stop() };
  }

  isRunning() {
    return this.#run !== undefined;
  }

  getCurrentToken() {
    return this.#token;
  }

  wrapAndSetCurrentToken(value, ttlMs) {
    const now = Date.now();
    return (this.#token = new Token(value, now + ttlMs, now));
  }

  calculateRefreshTime(token, now = Date.now()) {
    return Math.floor(token.getTtlMs(now) * this.#config.expirationRefreshRatio);
  }

  calculateRetryDelay() {
    if (!this.#config.retry) return 0;
    const {
      initialDelayMs,
      maxDelayMs,
      backoffMultiplier,
      jitterPercentage = 0,
    } = this.#config.retry;
    const delay = Math.min(initialDelayMs * backoffMultiplier ** (this.#failures - 1), maxDelayMs);
    return Math.max(0, Math.floor(delay * (1 + ((Math.random() - 0.5) * jitterPercentage) / 100)));
  }

  #refreshIn(delay, run) {
    if (this.#run !== run) return;
    if (delay === 0) void this.#refresh(run);
    else run.timer = setTimeout(() => this.#refresh(run), delay);
  }

  async #refresh(run) {
    try {
      const { token, ttlMs } = await this.#provider.requestToken();
      if (this.#run !== run) return;
      this.#failures = 0;
      run.listener.onNext(this.wrapAndSetCurrentToken(token, ttlMs));
      // At least a timer's turn, or a token that is always due would starve the event loop.
      if (this.#token) this.#refreshIn(Math.max(1, this.calculateRefreshTime(this.#token)), run);
    } catch (error) {
      if (this.#run === run) this.#onFailure(error, run);
    }
  }

  #onFailure(error, run) {
    const { retry } = this.#config;
    const message = error instanceof Error ? error.message : String(error);
    if (this.#failures < retry?.maxAttempts && retry.isRetryable?.(error, this.#failures)) {
      this.#failures++;
      const delay = this.calculateRetryDelay();
      const notice = `Token refresh failed (attempt ${this.#failures}), retrying in ${delay}ms: ${message}`;
      run.listener.onError(new IDPError(notice, true));
      this.#refreshIn(delay, run);
    } else {
      this.#stop();
      run.listener.onError(new IDPError(message, false));
    }
  }

  #stop() {
    clearTimeout(this.#run.timer);
    this.#run = undefined;
    this.#token = null;
    this.#failures = 0;
  }
}

module.exports = {
  CredentialsError,
  IDPError,
  Token,
  TokenManager,
  UnableToObtainNewCredentialsError,
};
