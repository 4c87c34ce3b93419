import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toText, toWritable } from './text';

describe('long text', () => {
  const FILLER = 'Crème brûlée, '.repeat(400);
  const settings = { seed: 1, numRuns: 200 };

  it('is decoded as Node does it, whatever bytes it holds', () => {
    const odd = fc.constantFrom(
      'efbbbf',
      'eda080',
      'c080',
      'f09f9a',
      'f09f9a86',
      'e69db1',
      '00',
      'ff',
    );
    const piece = fc.oneof(
      odd.map((hex) => Buffer.from(hex, 'hex')),
      fc.uint8Array({ maxLength: 4 }),
    );
    fc.assert(
      fc.property(piece, piece, (first, last) => {
        const bytes = Buffer.concat([first, Buffer.from(FILLER), last]);
        assert.equal(toText(bytes), bytes.toString());
      }),
      settings,
    );
  });

  it('is encoded as Node does it, with lone surrogates too', () => {
    const unit = fc.constantFrom('a', 'é', '東', '\ud83d', '\ude86', '\ufeff', '\0');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 6 }), (piece) => {
        const text = piece.repeat(5000);
        assert.ok(Buffer.from(toWritable(text)).equals(Buffer.from(text)));
      }),
      settings,
    );
  });
});
