export type RedisKey = string | Buffer;
export type RedisValue = string | Buffer | number;

/** An array stands for its elements, and `null` and `undefined` for an empty string. */
export type Argument = Scalar | readonly Scalar[];
type Scalar = RedisValue | Uint8Array | bigint | boolean | null | undefined;
