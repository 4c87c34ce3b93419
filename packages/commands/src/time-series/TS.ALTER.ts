import { firstKey, unchanged } from '../shared';
import type { CommandArguments, RedisArgument, Status } from '../shared';
import { pushSettings, SETTINGS_USAGE } from './settings';
import type { TsAlterOptions } from './settings';

export const usage = `key, { ${SETTINGS_USAGE} }?`;
export const keys = firstKey;

/**
 * Changes the settings of a series. `LABELS` replaces all of its labels. Since RedisTimeSeries
 * 1.0.
 * @method alter
 */
export function transformArguments(key: RedisArgument, options?: TsAlterOptions): CommandArguments {
  return pushSettings(['TS.ALTER', key], options);
}

export const transformReply = unchanged<Status>;
