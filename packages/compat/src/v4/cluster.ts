import type { Client } from '@keyrail/client';
import { RECREATE } from '@keyrail/client/view';
import type { ClusterMembers, NodeInfo } from '@keyrail/cluster';

/** The members that a cluster has in node-redis 4 and not in `keyrail`. No other client has them. */
export interface V4ClusterMembers {
  /** The same as `masters`. */
  getMasters: this extends { masters: (infer Node)[] } ? () => Node[] : undefined;
  /** The slot's primary, or one of its replicas. */
  getSlotRandomNode: this extends { masters: (infer Node)[] } ? (slot: number) => Node : undefined;
}

const MEMBERS = {
  getMasters(this: ClusterMembers<Client>): NodeInfo[] {
    return this.masters;
  },
  getSlotRandomNode(this: ClusterMembers<Client>, slot: number): NodeInfo {
    const { master, replicas } = this.slots[slot];
    return replicas[Math.floor(Math.random() * (replicas.length + 1))] ?? master;
  },
};

/** Not a feature, whose members every kind of client would get: libraries tell kinds by them. */
export function withClusterMembers(cluster: Client): Client {
  const recreate = cluster[RECREATE];
  cluster[RECREATE] = (overrides) => withClusterMembers(recreate(overrides) as Client);
  return Object.assign(cluster, MEMBERS);
}
