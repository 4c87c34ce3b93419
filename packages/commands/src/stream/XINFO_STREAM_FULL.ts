import { keysAt, pushOption, toObject } from '../shared';
import type { BulkString, CommandArguments, Integer, RedisArgument, TypeMapping } from '../shared';
import { toEntries } from './shared';
import type { GroupProgress, RawEntry, StreamEntry, StreamSummary } from './shared';

export interface XInfoStreamFullOptions {
  /** The most entries to list, of the stream and of each pending list; 10 by default, 0 for all. */
  COUNT?: number;
}

export interface Delivery {
  id: BulkString;
  /** When it was last delivered, in Unix ms. */
  deliveryTime: Integer;
  deliveriesCounter: Integer;
}

export interface FullConsumerInfo {
  name: BulkString;
  'seen-time': Integer;
  /** Since Redis 7.2. */
  'active-time'?: Integer;
  'pel-count': Integer;
  pending: Delivery[];
}

export interface FullGroupInfo extends GroupProgress {
  'pel-count': Integer;
  /** How many pending entries were handed back with XNACK. Since Redis 8.8. */
  'nacked-count'?: Integer;
  pending: (Delivery & { consumer: BulkString })[];
  consumers: FullConsumerInfo[];
}

export interface FullStreamInfo extends StreamSummary {
  entries: StreamEntry[];
  groups: FullGroupInfo[];
}

export const usage = 'key, { COUNT }?';
export const keys = keysAt(2);
export const readOnly = true;

/**
 * Describes a stream with its entries, groups, consumers and pending lists. Since Redis 6.0.
 * @method xInfoStreamFull
 */
export function transformArguments(
  key: RedisArgument,
  options?: XInfoStreamFullOptions,
): CommandArguments {
  return pushOption(['XINFO', 'STREAM', key, 'FULL'], 'COUNT', options?.COUNT);
}

export function transformReply(
  reply: unknown[],
  preserved?: unknown,
  typeMapping?: TypeMapping,
): FullStreamInfo {
  const info = toObject(reply);
  info.entries = toEntries(info.entries as RawEntry[], preserved, typeMapping);
  info.groups = (info.groups as unknown[][]).map(toGroup);
  return info as unknown as FullStreamInfo;
}

function toGroup(flat: unknown[]): unknown {
  const group = toObject<unknown[]>(flat);
  group.pending = (group.pending as unknown[][]).map(
    ([id, consumer, deliveryTime, deliveriesCounter]) => ({
      id,
      consumer,
      deliveryTime,
      deliveriesCounter,
    }),
  );
  group.consumers = (group.consumers as unknown[][]).map(toConsumer);
  return group;
}

function toConsumer(flat: unknown[]): unknown {
  const consumer = toObject<unknown[]>(flat);
  consumer.pending = (consumer.pending as unknown[][]).map(
    ([id, deliveryTime, deliveriesCounter]) => ({ id, deliveryTime, deliveriesCounter }),
  );
  return consumer;
}
