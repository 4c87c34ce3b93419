import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { pushSettings, SETTINGS_USAGE } from './settings';
import type { TsCreateOptions } from './settings';

export const usage = `key, { ENCODING, ${SETTINGS_USAGE} }?`;
export const keys = firstKey;

/**
 * Creates an empty series. Since RedisTimeSeries 1.0.
 * @method create
 */
export function transformArguments(
  key: RedisArgument,
  options?: TsCreateOptions,
): CommandArguments {
  return pushSettings(['TS.CREATE', key], options);
}

export const transformReply = unchanged<Status>;
