import { mapValues, toMap } from '../shared';
import type { BulkString, CommandArguments, MapReply, TypeMapping } from '../shared';
import { toAttributes } from './shared';
import { transformArguments as baseArguments } from './VSIM';

export { usage, keys, readOnly } from './VSIM';

/**
 * Maps the most similar elements to their attributes, parsed from JSON, or to `null`. Since Redis
 * 8.2.
 * @method vSimWithAttribs
 */
export function transformArguments(
  ...parameters: Parameters<typeof baseArguments>
): CommandArguments {
  const args = baseArguments(...parameters);
  args.push('WITHATTRIBS');
  return args;
}

export function transformReply(
  reply: (BulkString | null)[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): MapReply<Record<string, unknown> | null> {
  return toMap(mapValues(reply, toAttributes), typeMapping);
}
