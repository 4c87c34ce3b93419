import { invalidArgument } from '@keyrail/client';
import type { Handler } from '@keyrail/client/view';
import { RESP_TYPES } from '@keyrail/commands';
import type { Call, ReplyForm } from './verb';

/** RESP3 has a pair for each member of these, where RESP2 has one flat list. */
const PAIRED = /^(z((rev)?range(byscore)?|union|inter|diff|randmember|popm(in|ax))|hrandfield)$/i;
/** RESP3 has a map from each stream to its entries, where RESP2 has pairs. */
const STREAMS = /^xread(group)?$/i;
/** These modules lay their replies out anew for RESP3, in ways that cannot be undone. */
const UNLIKE = /^(ft\.|ts\.|json\.(type|num))/i;

/** Gives the replies of a RESP3 connection the shapes of RESP2, which ioredis's programs expect. */
export class Resp2Shaper {
  readonly #stringNumbers: boolean;
  /** The calls that the server has queued for a bare EXEC. */
  #queued: Call[] | undefined;

  constructor(stringNumbers: boolean) {
    this.#stringNumbers = stringNumbers;
  }

  /** Maps and sets come as flat lists anyway. Integers stay apart from doubles until `reshape`. */
  typeMapping(text: unknown): object {
    const { NUMBER, DOUBLE, BIG_NUMBER, VERBATIM_STRING } = RESP_TYPES;
    return { [NUMBER]: Number, [DOUBLE]: String, [BIG_NUMBER]: String, [VERBATIM_STRING]: text };
  }

  refusal(calls: readonly Call[]): Error | undefined {
    const name = calls.find(({ verb }) => UNLIKE.test(verb.name))?.verb.name;
    const message = `${name} would give another reply under clientSideCache. Use a client without it`;
    return name === undefined ? undefined : invalidArgument(message);
  }

  /** A handler for the raw reply, which gives `handler` that reply in its `form`. */
  around(call: Call, form: ReplyForm, handler: Handler): Handler {
    return (error, reply) => {
      const queued = this.#queued;
      const { kind } = call.verb;
      if (kind === 'multi' && !error) this.#queued = [];
      else if (kind === 'exec') this.#queued = undefined;
      else if (!error) queued?.push(call);
      if (error) return handler(error);
      try {
        if (kind === 'exec' && Array.isArray(reply))
          reply = reply.map((part, index) => regroup(part, queued?.[index] ?? call));
        reply = call.verb.toReply(this.reshape(reply, call), form);
      } catch (thrown) {
        return handler(thrown as Error);
      }
      handler(null, reply);
    };
  }

  reshape(reply: unknown, call: Call): unknown {
    const convert = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(convert);
      if (typeof value === 'string') return call.buffers ? Buffer.from(value) : value;
      if (typeof value === 'object') return value;
      const integer = typeof value === 'boolean' ? Number(value) : value;
      return this.#stringNumbers ? String(integer) : integer;
    };
    return convert(regroup(reply, call));
  }
}

function regroup(reply: unknown, { verb }: Call): unknown {
  if (!Array.isArray(reply)) return reply;
  if (PAIRED.test(verb.name)) return reply.flat();
  if (!STREAMS.test(verb.name)) return reply;
  return reply.flatMap((key, at) => (at % 2 ? [] : [[key, reply[at + 1]]]));
}
