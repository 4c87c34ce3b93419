import type { CommandArguments } from '../shared';
import { toElements } from './shared';
import { transformArguments as baseArguments } from './ARGREP';

export { usage, keys, readOnly, cacheable } from './ARGREP';

/**
 * Returns the values that match, with their indexes. Since Redis 8.8.
 * @method arGrepWithValues
 */
export function transformArguments(
  ...parameters: Parameters<typeof baseArguments>
): CommandArguments {
  const args = baseArguments(...parameters);
  args.push('WITHVALUES');
  return args;
}

export const transformReply = toElements;
