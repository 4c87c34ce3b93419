type Source = { clientId: string };
type Server = Source & { serverAddress: string; serverPort: number | undefined };
type Batch = { batchMode: 'MULTI' | 'PIPELINE'; batchSize: number };

export type ConnectTraceContext = Server;
export type CommandTraceContext = Server & {
  command: string;
  args: readonly string[];
  database: number;
};
export type BatchCommandTraceContext = CommandTraceContext & Batch;
export type BatchOperationContext = Server & Batch & { database: number };
export type ConnectionReadyEvent = Server & { createTimeMs: number };
export type ConnectionClosedEvent = Source & { reason: string; wasConnected: boolean };
export type ConnectionRelaxedTimeoutEvent = Source & { value: number };
export type ConnectionHandoffEvent = Source;
export type ClientErrorEvent = Source & { error: Error; origin: string; internal: boolean };
export type MaintenanceNotificationEvent = Source & { notification: string };
export type PubSubMessageEvent = Source & {
  direction: 'in' | 'out';
  channel?: unknown;
  sharded?: boolean;
};
export type CacheRequestEvent = Source & { result: string };
export type CacheEvictionEvent = Source & { reason: string; count: number };
export type CommandReplyEvent = Source & { args: readonly unknown[]; reply: unknown };
export type PoolConnectionWaitEvent = Source & { waitStartTimestamp: number };

export interface ChannelEvents {
  'node-redis:connection:ready': ConnectionReadyEvent;
  'node-redis:connection:closed': ConnectionClosedEvent;
  'node-redis:error': ClientErrorEvent;
  'node-redis:pubsub': PubSubMessageEvent;
  'node-redis:command:reply': CommandReplyEvent;
}

export const CHANNELS: Record<
  | `TRACE_${'COMMAND' | 'BATCH' | 'CONNECT'}`
  | `CONNECTION_${'READY' | 'CLOSED' | 'RELAXED_TIMEOUT' | 'HANDOFF'}`
  | `CACHE_${'REQUEST' | 'EVICTION'}`
  | 'ERROR'
  | 'MAINTENANCE'
  | 'PUBSUB'
  | 'COMMAND_REPLY'
  | 'POOL_CONNECTION_WAIT',
  string
>;

export function sanitizeArgs(args: readonly unknown[]): readonly string[];
