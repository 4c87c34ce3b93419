import type { Policy } from '../link/policy';

/** For a client that has no other server to turn to, as a cluster has. */
export const ONE_SERVER: Policy = {
  onRefusal(refusal) {
    if (refusal.code === 'LOADING') return 'wait';
    // The name may stand for another server by now. But the user may also have chosen a replica.
    if (refusal.code === 'READONLY') return 'reconnect';
    if (refusal.code === 'MOVED') refusal.message += ' (this is a cluster node: use createCluster)';
    return undefined;
  },
};
