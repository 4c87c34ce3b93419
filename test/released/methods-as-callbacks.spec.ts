import assert from 'node:assert/strict';
import { defineScript, keySlot } from 'keyrail';
import { eachKind, EVERY_KIND } from '../state/subjects';

const KEYS = ['{k}a', '{k}b'];
const PREFIXED = KEYS.map((key) => `app:${key}`);

describe('A method that is the callback of forEach or map', () => {
  eachKind(EVERY_KIND, [2], (subject) => {
    const connect = (options = {}) => subject.connect({ keyPrefix: 'app:', ...options });

    for (const method of ['pushKey', 'pushKeys']) {
      it(`prefixes every key, as the parser's ${method}`, async () => {
        const parseCommand = (parser, keys) => keys.forEach(parser[method], parser);
        const echo = {
          parseCommand(parser, keys) {
            parser.push('EVAL', 'return KEYS', 2);
            parseCommand(parser, keys);
          },
        };
        const client = await connect({
          modules: { own: { echo } },
          scripts: {
            keysOf: defineScript({ SCRIPT: 'return KEYS', NUMBER_OF_KEYS: 2, parseCommand }),
          },
        });
        for (const keys of [KEYS, new Set(KEYS)]) {
          assert.deepEqual(await client.own.echo(keys), PREFIXED);
          assert.deepEqual(await client.keysOf(keys), PREFIXED);
          assert.deepEqual(await client.multi().keysOf(keys).exec(), [PREFIXED]);
        }
      });
    }

    it("adds every command, as a batch's addCommand", async () => {
      const batch = (await connect()).pipeline();
      KEYS.map((key) => ['ECHO', key]).forEach(batch.addCommand, batch);
      assert.deepEqual(await batch.exec(), KEYS);
    });

    it('opens every stream, as getStream', async () => {
      const client = await connect();
      assert.deepEqual(await Promise.all(KEYS.map(client.getStream, client)), [null, null]);
    });
  });

  it('gives every slot, as keySlot', () => {
    assert.deepEqual(['a', 'b'].map(keySlot), [15495, 3300]);
  });
});
