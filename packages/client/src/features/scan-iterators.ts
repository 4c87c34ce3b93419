import { firstKey, mapPairs, pushFlag, pushOption, pushScan, toDouble } from '@keyrail/commands';
import type { BulkString, CommandArguments, RedisArgument, TypeMapping } from '@keyrail/commands';
import type { Backend } from '../backend/backend';
import type { Target } from '../request/dispatcher';
import type { Context, HasContext } from '../client/context';
import { CONTEXT } from '../client/symbols';
import { prefixPattern, stripPrefix } from '../client/key-prefix';
import type { Request } from '../request/request';
import { Method } from '../client/method';
import { submit } from '../client/submit';
import type { Feature, KeyScanOptions, ScanIteratorOptions } from '../client/feature';

type Page = [cursor: BulkString, items: BulkString[]];

async function* scanPages<Item>(
  context: Context,
  method: Method,
  key: RedisArgument[],
  options: KeyScanOptions | undefined,
  convert: (items: BulkString[], typeMapping?: TypeMapping) => Item[],
  server?: Target,
): AsyncGenerator<Item[], void> {
  for (let step = options; ;) {
    const request = method.toRequest([...key, step], context.call, context.keyPrefix);
    const [next, items] = await submit<Page>(context, request, server);
    if (items.length > 0) yield convert(items, context.call.typeMapping);
    if (String(next) === '0') return;
    step = { ...options, cursor: next };
  }
}

async function* scanKeys(
  context: Context,
  options: KeyScanOptions = {},
): AsyncGenerator<unknown[], void> {
  const { keyPrefix } = context;
  const backend = context.backend as Backend;
  const method = new Method('scanIterator', {
    usage: '{ MATCH, COUNT, TYPE, cursor }?',
    readOnly: true,
    cursor: true,
    transformArguments: (given: KeyScanOptions) =>
      pushOption(pushScan(['SCAN'], given.cursor ?? '0', given), 'TYPE', given.TYPE),
  });
  const inside = keyPrefix
    ? { ...options, MATCH: prefixPattern(keyPrefix, options.MATCH ?? '*') }
    : options;
  const convert = (names: BulkString[]): unknown[] =>
    keyPrefix ? stripPrefix(keyPrefix, names) : names;
  // A cluster knows its primaries only once it is ready.
  const refusal = backend.refusal();
  if (refusal) throw refusal;
  if (backend.status === 'connecting') await backend.connect();
  for (const server of backend.primaries() ?? [undefined]) {
    const target = server && {
      dispatch: (request: Request) => backend.dispatchTo(server, request),
    };
    yield* scanPages(context, method, [], inside, convert, target);
  }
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
function scanKey(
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
  return scanPages<unknown>(context, method, [key], options, CONVERTERS[name]);
}

function members(): object {
  const all: Record<string, unknown> = {
    scanIterator(this: HasContext, options?: KeyScanOptions) {
      return scanKeys(this[CONTEXT], options);
    },
  };
  for (const name of Object.keys(CONVERTERS) as (keyof typeof CONVERTERS)[]) {
    all[`${name}Iterator`] = function (
      this: HasContext,
      key: RedisArgument,
      options?: ScanIteratorOptions,
    ) {
      return scanKey(this[CONTEXT], name, key, options);
    };
  }
  return all;
}

/** `scanIterator` and its kin. */
export const scanIterators: Feature = { members: /* @__PURE__ */ members() };
