import { pushFlag, pushOption, type OneOrMany, type RedisArgument } from '@keyrail/commands';
import type { AllPacks } from '@keyrail/commands/all';
import { adapt, replace, type Adapted, type Replaced } from './adapt';

type Json = AllPacks['json'];
type Value = Parameters<Json['set']['transformArguments']>[2];

interface GetOptions {
  path?: OneOrMany;
  INDENT?: string;
  NEWLINE?: string;
  SPACE?: string;
  NOESCAPE?: boolean;
}

export type V4Json = Replaced<
  Json,
  {
    arrIndex: Adapted<
      Json['arrIndex'],
      [key: RedisArgument, path: RedisArgument, value: Value, start?: number, stop?: number]
    >;
    arrPop: Adapted<Json['arrPop'], [key: RedisArgument, path?: RedisArgument, index?: number]>;
    get: Adapted<Json['get'], [key: RedisArgument, options?: GetOptions]>;
    strAppend: Adapted<Json['strAppend'], [key: RedisArgument, textOrPath: string, text?: string]>;
  }
>;

export function toV4Json(json: Json): V4Json {
  const { arrIndex, arrPop, get, strAppend } = json;
  return replace(json, {
    arrIndex: adapt(
      arrIndex,
      'key, path, value, start?, stop?',
      (key: RedisArgument, path: RedisArgument, value: Value, start?: number, stop?: number) => {
        const range = (start ?? stop) === undefined ? undefined : { start: start ?? 0, stop };
        return arrIndex.transformArguments(key, path, value, { range });
      },
    ),
    arrPop: adapt(
      arrPop,
      'key, path?, index?',
      (key: RedisArgument, path?: RedisArgument, index?: number) =>
        arrPop.transformArguments(key, { path, index }),
    ),
    get: adapt(
      get,
      'key, { path, INDENT, NEWLINE, SPACE, NOESCAPE }?',
      (key: RedisArgument, options?: GetOptions) => {
        const args = get.transformArguments(key, options);
        pushOption(args, 'INDENT', options?.INDENT);
        pushOption(args, 'NEWLINE', options?.NEWLINE);
        pushOption(args, 'SPACE', options?.SPACE);
        return pushFlag(args, 'NOESCAPE', options?.NOESCAPE);
      },
    ),
    strAppend: adapt(
      strAppend,
      ['key, text', 'key, path, text'],
      (key: RedisArgument, textOrPath: string, text?: string) =>
        text === undefined
          ? strAppend.transformArguments(key, textOrPath)
          : strAppend.transformArguments(key, text, { path: textOrPath }),
    ),
  });
}
