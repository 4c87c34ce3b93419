import { encode, startScriptedServer } from '@keyrail/test-utils';
import { createClient } from 'keyrail';
import assert from 'node:assert/strict';
import { connect, connectPool, eachProtocol, watch } from './testing/clients';

const NAMES = Array.from({ length: 600 }, (_, index) => `n${String(index).padStart(3, '0')}`);

async function pagesOf(iterator) {
  const pages = [];
  for await (const page of iterator) pages.push(page);
  assert.ok(pages.every((page) => page.length > 0));
  return pages;
}

/** A scan may give an item twice, and in any order. */
const distinct = (items) => [...new Set(items.map((item) => JSON.stringify(item)))].sort();

async function assertYields(iterator, expected) {
  assert.deepEqual(distinct((await pagesOf(iterator)).flat()), distinct(expected));
}

describe('scan iterators', () => {
  eachProtocol((setting) => {
    it('yield every key that MATCH and TYPE allow, on a client and on a pool', async () => {
      for (const client of [await connect(setting.options), await connectPool(setting.options)]) {
        await client.mSet(NAMES.map((name) => [name, '']));
        await client.sAdd('set', 'a');
        await assertYields(client.scanIterator({ COUNT: 100 }), [...NAMES, 'set']);
        await assertYields(client.scanIterator({ MATCH: 'n59?' }), NAMES.slice(590));
        assert.deepEqual(await pagesOf(client.scanIterator({ TYPE: 'set' })), [['set']]);
      }
    });

    it('yield the contents of a hash, a set and a sorted set, under the prefix', async () => {
      const client = await connect({ ...setting.options, keyPrefix: 'app:' });
      const fields = NAMES.map((field) => ({ field, value: `${field}!` }));
      const members = NAMES.map((value, index) => ({ value, score: index / 2 }));
      await client.hSet('hash', fields.map(Object.values));
      await client.sAdd('set', NAMES);
      await client.zAdd('sorted', [...members, { value: 'top', score: Infinity }]);
      const COUNT = 100;
      await assertYields(client.hScanIterator('hash', { COUNT }), fields);
      await assertYields(client.hScanValuesIterator('hash', { MATCH: 'n000' }), ['n000!']);
      await assertYields(client.hScanNoValuesIterator('hash', { COUNT }), NAMES);
      await assertYields(client.sScanIterator('set'), NAMES);
      await assertYields(client.zScanIterator('sorted', { COUNT, MATCH: 'n*' }), members);
      const bytes = client.withCommandOptions({ returnBuffers: true });
      assert.deepEqual(await pagesOf(bytes.zScanIterator('sorted', { MATCH: 'top' })), [
        [{ value: Buffer.from('top'), score: Infinity }],
      ]);
    });

    it('yield nothing for no key, and throw for a wrong key, option or state', async () => {
      const client = watch(createClient(setting.options));
      await assert.rejects(client.scanIterator().next(), { code: 'CLIENT_CLOSED' });
      const [, pages] = await Promise.all([client.connect(), pagesOf(client.scanIterator())]);
      assert.deepEqual(pages, []);
      assert.deepEqual(await pagesOf(client.sScanIterator('none')), []);
      await client.set('text', '');
      await assert.rejects(client.hScanIterator('text').next(), { code: 'WRONGTYPE' });
      await assert.rejects(client.hScanIterator().next(), TypeError);
      await assert.rejects(client.scanIterator({ match: 'a*' }).next(), /MATCH, COUNT, TYPE/);
      await assert.rejects(client.scanIterator('a*').next(), /MATCH, COUNT, TYPE/);
      const prefixed = client.duplicate({ keyPrefix: 'app:' });
      await assert.rejects(prefixed.scanIterator(0).next(), /MATCH, COUNT, TYPE/);
      await assert.rejects(client.sScanIterator('set', 5).next(), /MATCH, COUNT/);
    });
  });

  it('ask for a page only when it is wanted, with the exact cursor', async () => {
    const cursor = '18446744073709551615';
    const server = await startScriptedServer(([name]) =>
      name === 'SCAN' ? encode([cursor, ['a']]) : undefined,
    );
    const client = await connect({ url: server.url });
    let pages = 0;
    for await (const page of client.scanIterator({ cursor: 7 }))
      if ((pages += page.length) === 2) break;
    await client.ping();
    const commands = server.commands.slice(1).filter(([name]) => name !== 'INFO');
    assert.deepEqual(commands, [['SCAN', '7'], ['SCAN', cursor], ['PING']]);
  });
});
