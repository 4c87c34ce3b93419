import type { RedisCommandArgument, RedisCommandArguments } from './index';

export { GeoReplyWith } from 'keyrail/v4';
export type ZMember = { value: RedisCommandArgument; score: number };
export type StreamMessageReply = { id: string; message: Record<string, string> };
export type StreamMessagesReply = StreamMessageReply[];
export type StreamsMessagesReply = { name: string; messages: StreamMessagesReply }[] | null;
export type EvalOptions = { keys?: string[]; arguments?: string[] };

type Values = RedisCommandArgument | RedisCommandArgument[];
type Push<Value> = (args: RedisCommandArguments, value: Value) => RedisCommandArguments;
type RawMessage = [id: string, fields: string[]];

export const transformBooleanReply: (reply: number) => boolean;
export const transformBooleanArrayReply: (replies: number[]) => boolean[];
export const transformNumberInfinityReply: (reply: RedisCommandArgument) => number;
export const transformNumberInfinityNullReply: (
  reply: RedisCommandArgument | null,
) => number | null;
export const transformNumberInfinityNullArrayReply: (
  replies: (RedisCommandArgument | null)[],
) => (number | null)[];
export const transformNumberInfinityArgument: (value: number) => string;
export const transformStringNumberInfinityArgument: (
  value: RedisCommandArgument | number,
) => RedisCommandArgument;
export const transformTuplesReply: (
  reply: RedisCommandArgument[],
) => Record<string, RedisCommandArgument>;
export const transformStreamMessageReply: (reply: RawMessage) => StreamMessageReply;
export const transformStreamMessagesReply: (replies: RawMessage[]) => StreamMessagesReply;
export const transformStreamsMessagesReply: (
  streams: [string, RawMessage[]][] | null,
) => StreamsMessagesReply;
export const transformSortedSetMemberReply: (reply: [string, string]) => ZMember;
export const transformSortedSetWithScoresReply: (reply: string[]) => ZMember[];
export const transformEXAT: (time: number | Date) => string;
export const transformPXAT: (time: number | Date) => string;
export const evalFirstKeyIndex: (options?: EvalOptions) => string | undefined;
export const pushEvalArguments: Push<EvalOptions | undefined>;
export const pushVerdictArguments: Push<Values>;
export const pushVerdictNumberArguments: Push<number | number[]>;
export const pushVerdictArgument: Push<Values>;
export const pushOptionalVerdictArgument: (
  args: RedisCommandArguments,
  name: string,
  values: Values | undefined,
) => RedisCommandArguments;
