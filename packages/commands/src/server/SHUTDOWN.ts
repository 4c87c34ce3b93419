import { checkOptions, isOptions, pushFlag, pushOptional, unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export type ShutdownMode = 'NOSAVE' | 'SAVE';

export interface ShutdownOptions {
  mode?: ShutdownMode;
  /** Do not wait for lagging replicas. */
  NOW?: boolean;
  /** Stop even if saving fails. */
  FORCE?: boolean;
  /** Refuse if the node is a primary that serves slots. Since Valkey 9.0. */
  SAFE?: boolean;
  /** Hand the node's slots to a replica first. Since Valkey 9.0. */
  FAILOVER?: boolean;
  /** Cancel a shutdown that is waiting for replicas. */
  ABORT?: boolean;
}

export const usage = ['{ mode, NOW, FORCE, SAFE, FAILOVER, ABORT }?', 'mode'];

/**
 * Stops the server. Success has no reply, so the call rejects with a lost connection. Since Redis
 * 1.0.
 * @method shutdown
 */
export function transformArguments(options?: ShutdownOptions | ShutdownMode): CommandArguments {
  if (!isOptions(options)) return pushOptional(['SHUTDOWN'], options);
  checkOptions(options, usage[0]);
  const args = pushOptional(['SHUTDOWN'], options.mode);
  pushFlag(args, 'NOW', options.NOW);
  pushFlag(args, 'FORCE', options.FORCE);
  pushFlag(args, 'SAFE', options.SAFE);
  pushFlag(args, 'FAILOVER', options.FAILOVER);
  return pushFlag(args, 'ABORT', options.ABORT);
}

export const transformReply = unchanged<Status>;
