import type { Client } from '@keyrail/client';

/** The cluster as it is: the set of commands gives it node-redis's members. */
export const withClusterMembers = (cluster: Client): Client => cluster;
