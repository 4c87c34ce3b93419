/** A reply that came with Buffers, with text in their place. */
export function decode(reply: unknown, encoding: BufferEncoding = 'utf8'): unknown {
  if (Array.isArray(reply)) return reply.map((each) => decode(each, encoding));
  return Buffer.isBuffer(reply) ? reply.toString(encoding) : reply;
}
