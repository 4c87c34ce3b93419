import { toMap } from '../shared';
import type { BulkString, Integer, MapReply, TypeMapping } from '../shared';

/** The reply of PUBSUB NUMSUB and SHARDNUMSUB: how many subscribers each channel has. */
export function toSubscriberCounts(
  reply: (BulkString | Integer)[],
  _preserved?: unknown,
  typeMapping?: TypeMapping,
): MapReply<Integer> {
  return toMap(reply, typeMapping);
}

/** Adds up several nodes' `channel, count, …`, which all list the channels as they were asked. */
export function sumByChannel(replies: (BulkString | Integer)[][]): (BulkString | Integer)[] {
  return replies[0].map((item, index) => {
    if (index % 2 === 0) return item;
    const sum = replies.reduce((total, reply) => total + Number(reply[index]), 0);
    // A type mapping may have asked for numbers as strings.
    return typeof item === 'string' ? String(sum) : sum;
  });
}
