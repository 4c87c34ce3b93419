import { toDouble, toMap } from '../shared';
import type { BulkString, CommandArguments, Double, MapReply, TypeMapping } from '../shared';
import { toAttributes } from './shared';
import { transformArguments as baseArguments } from './VSIM_WITHSCORES';

export interface VectorMatch {
  /** The similarity, from 1 down to 0. */
  score: Double;
  attributes: Record<string, unknown> | null;
}

export { usage, keys, readOnly } from './VSIM';

/**
 * Maps the most similar elements to their similarity and their attributes. Since Redis 8.2.
 * @method vSimWithScoresWithAttribs
 */
export function transformArguments(
  ...parameters: Parameters<typeof baseArguments>
): CommandArguments {
  const args = baseArguments(...parameters);
  args.push('WITHATTRIBS');
  return args;
}

export function transformReply(
  reply: unknown[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): MapReply<VectorMatch> {
  // RESP3 pairs an element's score with its attributes, and RESP2 sends all three in a row.
  const triples = reply.flat();
  const matches: unknown[] = [];
  for (let index = 0; index < triples.length; index += 3) {
    matches.push(triples[index], {
      score: toDouble(triples[index + 1] as BulkString | Double, typeMapping),
      attributes: toAttributes(triples[index + 2] as BulkString | null),
    });
  }
  return toMap(matches, typeMapping);
}
