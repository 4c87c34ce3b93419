import assert from 'node:assert/strict';
import type { RedisArgument } from '@keyrail/commands';
import { encode } from '@keyrail/test-utils';
import fc from 'fast-check';
import { Encoder, type Chunk } from './encoder';
import { fuzzing } from './testing/arbitraries';

const join = (chunks: Chunk[]) =>
  Buffer.concat(chunks.map((chunk) => Buffer.from(chunk as string)));

/** By the test tools' own encoder, which shares nothing with this one. */
const expected = (args: readonly RedisArgument[]) =>
  encode(args.map((each) => (each instanceof Uint8Array ? each : String(each))));

function encoded(args: RedisArgument[]) {
  const encoder = new Encoder();
  encoder.add(args);
  return join(encoder.take());
}

describe('Encoder', () => {
  it('writes a command as an array of bulk strings', () => {
    const bytes = encoded(['SET', '', Buffer.from('a\r\n'), -1.5, 2n ** 64n]);
    const lines = ['*5', '$3', 'SET', '$0', '', '$3', 'a\r\n', '$4', '-1.5', '$20', 2n ** 64n, ''];
    assert.equal(String(bytes), lines.join('\r\n'));
  });

  it('counts bytes, not characters, and writes a lone surrogate as U+FFFD', () => {
    const lines = ['*4', '$2', 'é', '$2', 'Ā', '$4', '🔑', '$4', '\ufffdx', ''];
    assert.deepEqual(encoded(['é', 'Ā', '🔑', '\ud800x']), Buffer.from(lines.join('\r\n')));
  });

  it('writes only the part of its memory that a Uint8Array shows', () => {
    for (const length of [2, 100_000]) {
      const view = new Uint8Array(length + 2).fill(65, 1, length + 1).subarray(1, length + 1);
      assert.deepEqual(encoded([view]), expected(['A'.repeat(length)]));
    }
  });

  it('is right at every length up to 1,100, and around each power of two up to a million', () => {
    const lengths = [...Array(1100).keys()];
    for (let power = 2048; power <= 2 ** 20; power *= 2) lengths.push(power - 1, power, power + 1);
    const encoder = new Encoder();
    for (const length of lengths) {
      const ascii = 'x'.repeat(length);
      const args = [ascii, `${ascii}é`, '€'.repeat(length), Buffer.from(ascii)];
      encoder.add(args);
      assert.ok(join(encoder.take()).equals(expected(args)), `at length ${length}`);
    }
  });

  it('keeps commands in order, and never changes bytes that it has handed out', () => {
    const piece = fc.string({ unit: fc.constantFrom(...'ab\r\n\0é€🔑', '\udc00') });
    const long = fc.tuple(piece, fc.nat(5000)).map(([text, times]) => text.repeat(times));
    const argument = fc.oneof(
      fc.string(),
      piece,
      long,
      long.map((text) => Buffer.from(text)),
      fc.uint8Array(),
      fc.maxSafeInteger(),
      fc.integer({ min: -20, max: 1100 }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.bigInt(),
    );
    const batches = fc.array(fc.array(fc.array(argument, { minLength: 1 }), { maxLength: 4 }));
    const property = fc.property(batches, (all) => {
      const encoder = new Encoder();
      const taken = all.map((commands) => {
        for (const args of commands) encoder.add(args);
        return encoder.take();
      });
      for (const [index, commands] of all.entries()) {
        assert.ok(join(taken[index]).equals(Buffer.concat(commands.map(expected))));
      }
    });
    fc.assert(property, fuzzing(100));
  });

  it('frames an upload, and leaves its bytes to whoever writes the chunks', () => {
    const upload = { length: 5, pipe: async () => assert.fail() };
    const encoder = new Encoder();
    encoder.add(['SET', upload, 'NX']);
    const chunks = encoder.take().map((chunk) => (chunk === upload ? Buffer.from('hello') : chunk));
    assert.deepEqual(join(chunks), expected(['SET', 'hello', 'NX']));
  });
});
