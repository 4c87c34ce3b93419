export * from './create-cluster';
export { MaxRedirectionsError, RootNodesUnavailableError } from './errors';
export { keySlot } from './key-slot';
export type { ClusterOptions, NodeInfo, Search } from './options';
export type { Shard } from './topology/topology';
