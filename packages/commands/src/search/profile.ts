import { parseDouble, pushAll, pushFlag, toFields } from '../shared';
import type { CommandArguments, RawReply, RedisArgument } from '../shared';

export interface ProfileOptions {
  /** Leaves out the iterators of each expanded term. */
  LIMITED?: boolean;
}

export interface Profiled<Results> {
  results: Results;
  /** Nested lists of `name, value, …`, which change with the server's version. Times are in ms. */
  profile: RawReply;
}

export function toProfileArguments(
  index: RedisArgument,
  kind: 'SEARCH' | 'AGGREGATE',
  query: RedisArgument,
  options: ProfileOptions | undefined,
): CommandArguments {
  return pushAll(pushFlag(['FT.PROFILE', index, kind], 'LIMITED', options?.LIMITED), [
    'QUERY',
    query,
  ]);
}

export function toProfiled<Results>(
  reply: unknown[],
  convert: (results: unknown[]) => Results,
): Profiled<Results> {
  if (Array.isArray(reply[0]))
    return { results: convert(reply[0]), profile: withTimes(reply[1] as RawReply) };
  // Before RediSearch 8, RESP3's profile is one more member of the results.
  const {
    Results = reply,
    Profile,
    profile,
  } = toFields<{ Results?: unknown[]; Profile?: RawReply; profile: RawReply }>(reply);
  return { results: convert(Results), profile: withTimes(Profile ?? profile) };
}

/** Makes numbers of the times, which RESP2 sends as text. */
function withTimes(profile: RawReply): RawReply {
  if (!Array.isArray(profile)) return profile;
  return profile.map((value, position) => {
    if (Array.isArray(value)) return withTimes(value);
    const isTime = position % 2 === 1 && /\btime\b/i.test(String(profile[position - 1]));
    return isTime ? parseDouble(String(value)) : value;
  });
}
