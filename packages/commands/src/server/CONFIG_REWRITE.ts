import { unchanged } from '../shared';
import type { CommandArguments, Status } from '../shared';

export const usage = '';
export const fanOut = 'first';
export const allNodes = true;

/**
 * Writes the current settings to the configuration file. Since Redis 2.8.
 * @method configRewrite
 */
export function transformArguments(): CommandArguments {
  return ['CONFIG', 'REWRITE'];
}

export const transformReply = unchanged<Status>;
