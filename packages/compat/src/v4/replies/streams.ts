import * as modules from '@keyrail/commands/modules';
import { reshape, withBareMessages } from './reshape';

export const XRANGE = reshape(modules.XRANGE, withBareMessages);
export const XREVRANGE = reshape(modules.XREVRANGE, withBareMessages);
export const XCLAIM = reshape(modules.XCLAIM, withBareMessages);
export const XREAD = reshape(modules.XREAD, withBareMessages);
export const XREADGROUP = reshape(modules.XREADGROUP, withBareMessages);

export const XAUTOCLAIM = reshape(modules.XAUTOCLAIM, ({ nextId, messages }) => ({
  nextId,
  messages: withBareMessages(messages),
}));

export const XAUTOCLAIM_JUSTID = reshape(modules.XAUTOCLAIM_JUSTID, ({ nextId, messages }) => ({
  nextId,
  messages,
}));

export const XINFO_GROUPS = reshape(modules.XINFO_GROUPS, (groups) =>
  groups.map(({ name, consumers, pending, 'last-delivered-id': lastDeliveredId }) => ({
    name,
    consumers,
    pending,
    lastDeliveredId,
  })),
);

export const XINFO_STREAM = reshape(modules.XINFO_STREAM, (info) => {
  const [firstEntry, lastEntry] = withBareMessages([info['first-entry'], info['last-entry']]);
  return {
    length: info.length,
    radixTreeKeys: info['radix-tree-keys'],
    radixTreeNodes: info['radix-tree-nodes'],
    lastGeneratedId: info['last-generated-id'],
    groups: info.groups,
    firstEntry,
    lastEntry,
  };
});

export const XPENDING_RANGE = reshape(modules.XPENDING_RANGE, (entries) =>
  entries.map(({ id, consumer, ...deliveries }) => ({ id, owner: consumer, ...deliveries })),
);
