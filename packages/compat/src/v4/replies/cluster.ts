import type { BulkString, Integer } from '@keyrail/commands';
import * as modules from '@keyrail/commands/modules';
import { reshape } from './reshape';

interface SlotNode {
  port: Integer;
  id: BulkString;
}

function withIp({ host, ...node }: SlotNode & { host: BulkString }): SlotNode & { ip: BulkString } {
  return { ip: host, ...node };
}

export const CLUSTER_SLOTS = reshape(modules.CLUSTER_SLOTS, (ranges) =>
  ranges.map((range) => ({
    ...range,
    master: withIp(range.master),
    replicas: range.replicas.map(withIp),
  })),
);

export const CLUSTER_LINKS = reshape(modules.CLUSTER_LINKS, (links) =>
  links.map(({ direction, node, events, ...link }) => ({
    direction,
    node,
    createTime: link['create-time'],
    events,
    sendBufferAllocated: link['send-buffer-allocated'],
    sendBufferUsed: link['send-buffer-used'],
  })),
);

export interface ClusterInfo {
  state: string;
  slots: Record<'assigned' | 'ok' | 'pfail' | 'fail', number>;
  knownNodes: number;
  size: number;
  currentEpoch: number;
  myEpoch: number;
  stats: Record<'messagesSent' | 'messagesReceived', number>;
}

export const CLUSTER_INFO = reshape(modules.CLUSTER_INFO, (report): ClusterInfo => {
  const text = (field: string): string =>
    new RegExp(`^cluster_${field}:(.*)`, 'm').exec(String(report))?.[1] ?? '';
  const count = (field: string): number => Number(text(field));
  return {
    state: text('state'),
    slots: {
      assigned: count('slots_assigned'),
      ok: count('slots_ok'),
      pfail: count('slots_pfail'),
      fail: count('slots_fail'),
    },
    knownNodes: count('known_nodes'),
    size: count('size'),
    currentEpoch: count('current_epoch'),
    myEpoch: count('my_epoch'),
    stats: {
      messagesSent: count('stats_messages_sent'),
      messagesReceived: count('stats_messages_received'),
    },
  };
});

export interface ClusterReplicaNode {
  id: string;
  /** `host:port@cport`, and perhaps a host name after a comma. */
  address: string;
  host: string;
  port: number;
  cport: number | null;
  flags: string[];
  pingSent: number;
  pongRecv: number;
  configEpoch: number;
  linkState: string;
}

export interface ClusterMasterNode extends ClusterReplicaNode {
  slots: { from: number; to: number }[];
  replicas: ClusterReplicaNode[];
}

function toNode([
  id,
  address,
  flags,
  ,
  pingSent,
  pongRecv,
  configEpoch,
  linkState,
]: string[]): ClusterReplicaNode {
  const [, host, port, cport] = /^([^,@]*):(\d+)(?:@(\d+))?/.exec(address)!;
  return {
    id,
    address,
    host,
    port: Number(port),
    cport: cport ? Number(cport) : null,
    flags: flags.split(','),
    pingSent: Number(pingSent),
    pongRecv: Number(pongRecv),
    configEpoch: Number(configEpoch),
    linkState,
  };
}

function toSlots(ranges: string[]): ClusterMasterNode['slots'] {
  // A slot in brackets is on its way to or from another node.
  return ranges
    .filter((range) => !range.startsWith('['))
    .map((range) => {
      const [from, to = from] = range.split('-').map(Number);
      return { from, to };
    });
}

const PRIMARY_ID = 3;
const FIRST_SLOT = 8;

export const CLUSTER_NODES = reshape(modules.CLUSTER_NODES, (report): ClusterMasterNode[] => {
  const lines = String(report)
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  const following = (id: string): string[][] => lines.filter((fields) => fields[PRIMARY_ID] === id);
  return following('-').map((fields) => ({
    ...toNode(fields),
    slots: toSlots(fields.slice(FIRST_SLOT)),
    replicas: following(fields[0]).map(toNode),
  }));
});
