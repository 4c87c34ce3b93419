// The error classes and factories that node-redis exports beyond Keyrail's own.
import { ErrorReply, MultiErrorReply, TimeoutError } from '@keyrail/client';

/** Every error reply to one command is one, as it nearly always is in node-redis. */
export class SimpleError extends ErrorReply {
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SimpleError) return super[Symbol.hasInstance](value);
    return (
      value instanceof ErrorReply &&
      !(value instanceof MultiErrorReply || value instanceof BlobError)
    );
  }
}

/** Never thrown: see `SimpleError`. */
export class BlobError extends ErrorReply {}

/** Never thrown: a silent connection gives a `TimeoutError`. */
export class SocketTimeoutError extends TimeoutError {
  constructor(timeout: number) {
    super(`The server was silent for ${timeout} ms`);
  }
}

/** Never thrown, since maintenance notices are not supported. */
export class SocketTimeoutDuringMaintenanceError extends SocketTimeoutError {}

/** Never thrown, since maintenance notices are not supported. */
export class CommandTimeoutDuringMaintenanceError extends TimeoutError {
  constructor(timeout: number) {
    super(`No reply within ${timeout} ms`);
  }
}

/** Under the drop-in for node-redis 6, a Sentinel client's primary changed during `scanIterator`. */
export class ScanIteratorInterruptedError extends Error {}

export class OpenTelemetryError extends Error {}

/** It throws, for failover between databases is not supported. */
export function createMultiDbClient(_options?: unknown): never {
  const message = 'Failover between databases is not supported. Make a client for each database';
  throw Object.assign(new Error(message), { code: 'NOT_SUPPORTED' });
}

export {
  createMultiDbClient as createMultiDbClientPool,
  createMultiDbClient as createMultiDbCluster,
  createMultiDbClient as createMultiDbSentinel,
};
