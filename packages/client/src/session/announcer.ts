import { messageOf } from '../errors';
import type { Events } from '../events/events';
import type { Emitter } from './interface';

/** Turns the core's events into those that the user hears. */
export class Announcer {
  client!: Emitter;
  /** Gets the errors of a client that works on another's connections. */
  parent: Events | undefined;
  /** There is one warning for each outage. */
  #warned = false;

  constructor(events: Events) {
    events.on('backend:socket', () => this.announce('connect'));
    events.on('session:ready', () => this.announce('ready'));
    events.on('session:reconnecting', () => this.announce('reconnecting'));
    events.on('session:end', () => this.announce('end'));
    events.on('primary', ({ address }) =>
      this.announce('topology-change', { type: 'MASTER_CHANGE', node: address }),
    );
    events.on('error', ({ error, isAwaited }) => {
      if (!isAwaited || this.isHeard('error')) this.report(error);
    });
    events.on('session:status', ({ status }) => {
      if (status !== 'closing' && status !== 'closed') this.#warned = false;
    });
    events.on('link:ready', ({ role }) => {
      if (role === 'shared' || role === 'subscriber' || role === 'monitor') this.#warned = false;
    });
  }

  isHeard(event: string): boolean {
    return this.client.listenerCount(event) > 0;
  }

  /** A listener that throws harms nothing; its error is reported. */
  announce(event: string, ...args: unknown[]): void {
    try {
      this.client.emit(event, ...args);
    } catch (error) {
      if (event === 'error') this.#warn(error);
      else this.report(error);
    }
  }

  /** Emits `error` or, if nobody listens, warns. */
  report(error: unknown): void {
    if (this.parent) this.parent.emit('error', { error });
    else if (this.isHeard('error')) this.announce('error', error);
    else this.#warn(error);
  }

  #warn(error: unknown): void {
    if (this.#warned) return;
    this.#warned = true;
    process.emitWarning(
      `${messageOf(error)}. Listen to the client's error event to handle this.`,
      'KeyrailWarning',
    );
  }
}
