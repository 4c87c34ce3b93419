import type { CommandParser, RedisArgument, RedisJSON, TypeMapping } from 'keyrail';

export type { RedisJSON };
export type RedisVariadicArgument = RedisArgument | RedisArgument[];
export type JsonReviver = (key: string, value: unknown) => unknown;
export type SortedSetMember = { value: RedisArgument; score: number };
export type StreamMessageReply = { id: string; message: Record<string, string> };
export type StreamMessagesReply = StreamMessageReply[];
export type EvalOptions = { keys?: RedisArgument[]; arguments?: RedisArgument[] };

type Transform<Raw, Reply> = (reply: Raw, preserve?: unknown, typeMapping?: TypeMapping) => Reply;
type ByProtocol<Raw, Reply> = { 2: Transform<Raw, Reply>; 3: () => Reply };
type Bound<Raw, Reply> = (preserve?: unknown, typeMapping?: TypeMapping) => (reply: Raw) => Reply;
type Push<Value> = (args: RedisArgument[], value: Value) => RedisArgument[];
type RawMessage = [id: string, fields: string[]];

export const isNullReply: (reply: unknown) => reply is null;
export const isArrayReply: (reply: unknown) => reply is unknown[];
export const transformBooleanReply: ByProtocol<number, boolean>;
export const transformBooleanArrayReply: ByProtocol<number[], boolean[]>;
export const transformDoubleArgument: (value: number) => string;
export const transformStringDoubleArgument: (value: RedisArgument) => RedisArgument;
export const transformDoubleReply: ByProtocol<string, number>;
export const transformNullableDoubleReply: ByProtocol<string | null, number | null>;
export const transformDoubleArrayReply: ByProtocol<string[], number[]>;
export const createTransformDoubleReplyResp2Func: Bound<string, number>;
export const createTransformNullableDoubleReplyResp2Func: Bound<string | null, number | null>;
export const transformTuplesReply: Transform<string[], Record<string, string>>;
export const createTransformTuplesReplyFunc: Bound<string[], Record<string, string>>;
export const transformTuplesToMap: <Value>(
  reply: unknown[],
  convert: (value: never) => Value,
) => Record<string, Value>;
export const transformSortedSetReply: ByProtocol<string[], SortedSetMember[]>;
export const transformStreamMessageReply: (
  typeMapping: TypeMapping | undefined,
  reply: RawMessage,
) => StreamMessageReply;
export const transformStreamMessageNullReply: (
  typeMapping: TypeMapping | undefined,
  reply: RawMessage | null,
) => StreamMessageReply | null;
export const transformStreamMessagesReply: (
  replies: RawMessage[],
  typeMapping?: TypeMapping,
) => StreamMessagesReply;
export const transformEXAT: (time: number | Date) => string;
export const transformPXAT: (time: number | Date) => string;
export const evalFirstKeyIndex: (options?: EvalOptions) => RedisArgument | undefined;
export const pushEvalArguments: Push<EvalOptions | undefined>;
export const pushVariadicArguments: Push<RedisVariadicArgument>;
export const pushVariadicNumberArguments: Push<number | number[]>;
export const pushVariadicArgument: Push<RedisVariadicArgument>;
export const parseOptionalVariadicArgument: (
  parser: CommandParser,
  name: RedisArgument,
  values?: RedisVariadicArgument,
) => void;
export const transformRedisJsonArgument: (document: RedisJSON) => string;
export const transformRedisJsonReply: (reply: string | Buffer, reviver?: JsonReviver) => RedisJSON;
export const transformRedisJsonNullReply: (
  reply: string | Buffer | null,
  reviver?: JsonReviver,
) => RedisJSON | null;
