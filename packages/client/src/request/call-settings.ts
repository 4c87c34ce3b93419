import { RESP_TYPES, type TypeMapping } from '@keyrail/commands';
import { check, duration, ofType } from '../options/check';
import type { CommandOptions } from '../options/types';
import { AS_STRINGS, toDecoding, type Decoding } from '../resp/decoding';
import type { Operation } from './operation';
import { PendingCount } from './pending-count';

/** A call's options, checked. One such object serves every call of a client or of a view of it. */
export interface CallSettings {
  readonly pending: PendingCount;
  readonly typeMapping: TypeMapping | undefined;
  readonly decoding: Decoding;
  readonly abortSignal: AbortSignal | undefined;
  readonly timeout: number;
  readonly isolated: boolean;
  readonly asap: boolean;
}

/** For what the client sends on its own behalf, and the base of every other. */
export const DEFAULT_CALL: CallSettings = {
  pending: new PendingCount(),
  typeMapping: undefined,
  decoding: AS_STRINGS,
  abortSignal: undefined,
  timeout: Infinity,
  isolated: false,
  asap: false,
};

export function withOptions(base: CallSettings, options: CommandOptions | undefined): CallSettings {
  if (!ofType('commandOptions', options, 'object')) return base;
  const { returnBuffers, abortSignal = options!.signal, timeout, isolated, asap } = options!;
  let typeMapping = ofType('typeMapping', options!.typeMapping, 'object') ?? base.typeMapping;
  if (returnBuffers !== undefined) {
    typeMapping = { ...typeMapping, [RESP_TYPES.BLOB_STRING]: returnBuffers ? Buffer : String };
  }
  const isSignal = typeof abortSignal?.addEventListener === 'function';
  return {
    pending: base.pending,
    typeMapping,
    decoding: typeMapping === base.typeMapping ? base.decoding : toDecoding(typeMapping),
    abortSignal: check('abortSignal', abortSignal, isSignal, 'an AbortSignal') ?? base.abortSignal,
    timeout: duration('timeout', timeout) ?? base.timeout,
    isolated: isolated ?? base.isolated,
    asap: asap ?? base.asap,
  };
}

export function decodingOf({ maps }: Operation, { typeMapping, decoding }: CallSettings): Decoding {
  if (maps === undefined || (maps === Array && typeMapping === undefined)) return decoding;
  return toDecoding(typeMapping, { [RESP_TYPES.MAP]: maps, ...typeMapping });
}
