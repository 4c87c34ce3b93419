import { firstKey, type CommandArguments, type RedisArgument } from '@keyrail/commands';
import { Readable } from 'node:stream';
import { isUint8Array } from 'node:util/types';
import { ignore, type Request } from '../request/request';
import { AbortError, invalidArgument, messageOf } from '../errors';
import { warnUnknown } from '../options/ignored';
import { toDecoding, type Flow, type Sink } from '../resp/decoding';
import type { Upload } from '../resp/encoder';
import type { Context } from '../client/context';
import type { SetStreamOptions, StoreOptions } from '../client/feature';
import { Method } from '../client/method';
import { submit } from '../client/submit';

const SET_OPTIONS: readonly (keyof StoreOptions)[] = [
  'expiration',
  'condition',
  'matchValue',
  'GET',
  'EX',
  'PX',
  'EXAT',
  'PXAT',
  'KEEPTTL',
  'NX',
  'XX',
];

function toRequest(context: Context, name: string, args: CommandArguments, sink?: Sink): Request {
  const method = new Method(name, {
    keys: firstKey,
    stream: sink ? 'download' : 'upload',
    decoding: sink && toDecoding(undefined, undefined, undefined, sink),
    transformArguments: () => args,
  });
  return method.toRequest([], { ...context.call, isolated: true }, context.keyPrefix);
}

/** SET's arguments, with an empty value. Its module is the client's, as an import would load it early. */
function toSetArguments(
  context: Context,
  key: RedisArgument,
  options: StoreOptions,
): CommandArguments {
  warnUnknown("setStream()'s ", options, ['length', ...SET_OPTIONS]);
  if (SET_OPTIONS.every((name) => options[name] === undefined)) return ['SET', key, ''];
  const set = context.commands.find('SET');
  if (!set) throw invalidArgument("setStream: SET's options need commands: { set: SET }");
  try {
    return set.transformArguments(...([key, '', options] as never[]));
  } catch (error) {
    throw invalidArgument(`setStream: ${messageOf(error)}`, error);
  }
}

export function getStream(context: Context, key: RedisArgument): Promise<Readable | null> {
  return new Promise((resolve, reject) => {
    let stream: Readable | undefined;
    let flow: Flow | undefined;
    const request = toRequest(context, 'getStream', ['GET', key], {
      open(socket) {
        if (request.settled) return;
        flow = socket;
        stream = new Readable({
          highWaterMark: 256 * 1024,
          read: () => flow?.resume(),
          destroy(error, done) {
            request.reject(new AbortError(error, true));
            done(error);
          },
        });
        // It may fail before the caller has begun to read, who then finds it errored.
        resolve(stream.on('error', ignore));
      },
      write(piece) {
        if (flow && !stream!.push(piece)) flow.pause();
      },
    });
    submit(context, request).then(
      () => (stream ? stream.push(null) : resolve(null)),
      (error: Error) => (stream ? stream.destroy(error) : reject(error)),
    );
    // The connection goes on to serve others.
    request.whenSettled(() => {
      flow?.resume();
      flow = undefined;
    });
  });
}

export async function setStream(
  context: Context,
  key: RedisArgument,
  source: AsyncIterable<string | Uint8Array>,
  options: SetStreamOptions & StoreOptions,
): Promise<unknown> {
  const length = options?.length;
  if (!Number.isSafeInteger(length) || length < 0 || !source?.[Symbol.asyncIterator]) {
    throw invalidArgument('Use setStream(key, readable, { length }), with the length in bytes');
  }
  const request = toRequest(context, 'setStream', toSetArguments(context, key, options));
  const wrongLength = (detail: string): Error =>
    invalidArgument(`setStream: the source has ${detail} the ${length} bytes declared`);
  let used = false;
  // The command's last bytes follow only if this succeeds, so until then the old value stands.
  const pipe: Upload['pipe'] = async (write) => {
    let sent = 0;
    let writing = false;
    try {
      if (used)
        throw invalidArgument(
          'setStream: the server asked for the value again, but the source is used up',
        );
      used = true;
      for await (const chunk of source) {
        const piece = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        if (!isUint8Array(piece))
          throw invalidArgument('setStream: the source must give bytes or strings');
        if ((sent += piece.length) > length) throw wrongLength('more than');
        if (request.settled) throw new AbortError();
        writing = true;
        await write(piece);
        writing = false;
      }
      if (sent < length) throw wrongLength(`only ${sent} of`);
      if (request.settled) throw new AbortError();
    } catch (error) {
      // A failed write is the connection's to report.
      if (!writing) request.reject(error);
      throw error;
    }
  };
  request.args[2] = { length, pipe } as unknown as RedisArgument;

  const reply = submit(context, request);
  // The source may fail while the command still waits for a connection.
  const readable = source as Partial<Readable>;
  readable.on?.('error', (error) => request.reject(error));
  request.whenSettled(() => readable.destroy?.());
  return reply;
}
