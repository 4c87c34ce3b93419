import { RESP_TYPES, type TypeMapping } from '@keyrail/commands';
import { check, duration, ofType } from '../options/check';
import { adviser, warnUnknown } from '../options/ignored';
import { CALL_OPTIONS } from '../options/names';
import type { CommandOptions } from '../options/types';
import { AS_STRINGS, toDecoding, type Decoding } from '../resp/decoding';
import { PendingCount } from './pending-count';

/** A call's options, checked. One such object serves every call of a client or of a view of it. */
export interface CallSettings {
  readonly pending: PendingCount;
  readonly typeMapping: TypeMapping | undefined;
  readonly decoding: Decoding;
  /** The same for a raw command, whose maps and sets follow the type mapping too. */
  readonly rawDecoding: Decoding;
  readonly abortSignal: AbortSignal | undefined;
  readonly timeout: number;
  /** Whether the timeout is the client's default, which was chosen with no command in mind. */
  readonly isDefaultTimeout: boolean;
  readonly isolated: boolean;
  readonly asap: boolean;
  readonly resend: boolean;
  readonly exactlyOnce: boolean;
  /** Set on an object that the commands of one pipeline share, and no others. */
  readonly isPipeline: boolean;
}

/** For what the client sends on its own behalf, and the base of every other. */
export const DEFAULT_CALL: CallSettings = {
  pending: new PendingCount(),
  typeMapping: undefined,
  decoding: AS_STRINGS,
  rawDecoding: AS_STRINGS,
  abortSignal: undefined,
  timeout: Infinity,
  isDefaultTimeout: false,
  isolated: false,
  asap: false,
  resend: false,
  exactlyOnce: false,
  isPipeline: false,
};

export function withOptions(base: CallSettings, options: CommandOptions | undefined): CallSettings {
  if (!ofType('commandOptions', options, 'object')) return base;
  warnUnknown('commandOptions.', options, CALL_OPTIONS);
  const {
    returnBuffers,
    abortSignal = options!.signal,
    timeout,
    isolated,
    asap,
    resend,
    exactlyOnce,
  } = options!;
  let typeMapping = ofType('typeMapping', options!.typeMapping, 'object') ?? base.typeMapping;
  if (returnBuffers !== undefined) {
    typeMapping = { ...typeMapping, [RESP_TYPES.BLOB_STRING]: returnBuffers ? Buffer : String };
  }
  const isRemapped = typeMapping !== base.typeMapping;
  if (isRemapped) adviser?.reviewMapping(typeMapping!);
  const isSignal = typeof abortSignal?.addEventListener === 'function';
  return {
    pending: base.pending,
    typeMapping,
    decoding: isRemapped ? toDecoding(typeMapping) : base.decoding,
    rawDecoding: isRemapped ? withMapsAs(Array, typeMapping) : base.rawDecoding,
    abortSignal: check('abortSignal', abortSignal, isSignal, 'an AbortSignal') ?? base.abortSignal,
    timeout: duration('timeout', timeout) ?? base.timeout,
    isDefaultTimeout: timeout == null && base.isDefaultTimeout,
    isolated: isolated ?? base.isolated,
    asap: asap ?? base.asap,
    resend: ofType('resend', resend, 'boolean') ?? base.resend,
    exactlyOnce: ofType('exactlyOnce', exactlyOnce, 'boolean') ?? base.exactlyOnce,
    isPipeline: false,
  };
}

/** The decoding that turns RESP3 maps into `maps`, unless the type mapping says otherwise. */
export function withMapsAs(
  maps: ArrayConstructor | ObjectConstructor,
  typeMapping: TypeMapping | undefined,
): Decoding {
  return toDecoding(typeMapping, { [RESP_TYPES.MAP]: maps, ...typeMapping });
}
