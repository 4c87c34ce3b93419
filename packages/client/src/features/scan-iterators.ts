import { firstKey, mapPairs, pushFlag, pushOption, pushScan, toDouble } from '@keyrail/commands';
import type { BulkString, CommandArguments, RedisArgument, TypeMapping } from '@keyrail/commands';
import type { Context, HasContext } from '../client/context';
import { CONTEXT } from '../client/symbols';
import { prefixPattern, stripPrefix } from '../client/key-prefix';
import { Method } from '../client/method';
import type { Feature, KeyScanOptions, ScanIteratorOptions } from '../client/feature';
import { checkSurplus } from '../options/ignored';
import { scanPages } from './scan-pages';

async function* scanKeys(
  context: Context,
  options: KeyScanOptions = {},
): AsyncGenerator<unknown[], void> {
  const { keyPrefix } = context;
  const method = new Method('scanIterator', {
    usage: '{ MATCH, COUNT, TYPE, cursor }?',
    readOnly: true,
    cursor: true,
    transformArguments: (given: KeyScanOptions) =>
      pushOption(pushScan(['SCAN'], given.cursor ?? '0', given), 'TYPE', given.TYPE),
  });
  // Checked before the prefix is added, or a call of the wrong form would scan for all keys.
  method.toRequest([options], context.call, undefined);
  const inside = keyPrefix
    ? { ...options, MATCH: prefixPattern(keyPrefix, options.MATCH ?? '*') }
    : options;
  for await (const names of scanPages(context, method, [], inside))
    yield keyPrefix ? stripPrefix(keyPrefix, names) : names;
}

const CONVERTERS = {
  hScan: (items: BulkString[]) => mapPairs(items, (field, value) => ({ field, value })),
  hScanValues: (items: BulkString[]) => mapPairs(items, (_, value) => value),
  hScanNoValues: (items: BulkString[]) => items,
  sScan: (items: BulkString[]) => items,
  zScan: (items: BulkString[], typeMapping?: TypeMapping) =>
    mapPairs(items, (value, score: BulkString) => ({ value, score: toDouble(score, typeMapping) })),
};

/** Iterates inside one key. */
async function* scanKey(
  context: Context,
  name: keyof typeof CONVERTERS,
  key: RedisArgument,
  options: ScanIteratorOptions | undefined,
): AsyncGenerator<unknown[], void> {
  const method = new Method(`${name}Iterator`, {
    usage: 'key, { MATCH, COUNT, cursor }?',
    keys: firstKey,
    readOnly: true,
    cursor: true,
    transformArguments: (key: RedisArgument, given: ScanIteratorOptions = {}): CommandArguments =>
      pushFlag(
        pushScan([name.slice(0, 5).toUpperCase(), key], given.cursor ?? '0', given),
        'NOVALUES',
        name === 'hScanNoValues',
      ),
  });
  for await (const items of scanPages(context, method, [key], options))
    yield CONVERTERS[name](items, context.call.typeMapping);
}

function members(): object {
  const all: Record<string, unknown> = {
    scanIterator(this: HasContext, options?: KeyScanOptions, surplus?: unknown) {
      checkSurplus('scanIterator', surplus);
      return scanKeys(this[CONTEXT], options);
    },
  };
  for (const name of Object.keys(CONVERTERS) as (keyof typeof CONVERTERS)[]) {
    all[`${name}Iterator`] = function (
      this: HasContext,
      key: RedisArgument,
      options?: ScanIteratorOptions,
      surplus?: unknown,
    ) {
      checkSurplus(`${name}Iterator`, surplus);
      return scanKey(this[CONTEXT], name, key, options);
    };
  }
  return all;
}

/** `scanIterator` and its kin. */
export const scanIterators: Feature = { members: /* @__PURE__ */ members() };
