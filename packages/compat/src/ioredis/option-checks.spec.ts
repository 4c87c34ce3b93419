import assert from 'node:assert/strict';
import { startServer } from '@keyrail/test-utils';
import { Cluster, Command, Redis } from '.';
import { ours, recordWarnings } from './testing/compare';

const lazy = (options) => new Redis({ ...options, lazyConnect: true });
const lazyCluster = (options, node: any = 7000) =>
  new Cluster([node], { ...options, lazyConnect: true });

describe("keyrail/ioredis's options", () => {
  it('uses the TLS settings beside a rediss:// URL, in any order', async () => {
    const server = await startServer({ tls: true });
    const [url, tls] = [`rediss://${server.address}`, { ca: server.tls!.ca }];
    for (const args of [
      [url, { tls }],
      [{ tls }, url],
      [new URL(url), { tls }],
    ])
      assert.equal(await ours.connect(...args).ping(), 'PONG');
    assert.equal(ours.connect({ tls: null, lazyConnect: true }, url).options.tls, true);
  });

  const REFUSED: [string, () => unknown, RegExp][] = [
    ['url', () => lazy({ url: 'redis://:hunter2@elsewhere' }), /url .* the URL as an argument/],
    ['uri', () => lazy({ uri: 'rediss://localhost' }), /uri .* its tls would be lost/],
    ['ssl', () => lazy({ ssl: true }), /ssl .* Pass tls/],
    ['?ssl', () => new Redis('redis://localhost?ssl=true&lazyConnect=true'), /ssl .* Pass tls/],
    ['ca', () => lazy({ ca: 'text' }), /ca .* Pass tls/],
    ['socket', () => lazy({ socket: { port: 7000 } }), /socket .* Pass port/],
    ['database', () => lazy({ database: 3 }), /database .* Pass db/],
    ['auth_pass', () => lazy({ auth_pass: 'hunter2' }), /auth_pass .* Pass password/],
    ['rootNodes', () => lazy({ rootNodes: [{}] }), /rootNodes belongs to another client/],
    ['a promise', () => new Redis(Promise.resolve({}) as never), /Await it first/],
    ['a list', () => new Redis([{ port: 7000 }] as never), /new Cluster\(nodes\)/],
    ['a sentinel as text', () => lazy({ sentinels: ['host:1'] }), /sentinels must list objects/],
    ["a sentinel's tls", () => lazy({ sentinels: [{ tls: {} }] }), /Pass sentinelTLS/],
    ["a cluster's tls", () => lazyCluster({ tls: {} }), /Pass redisOptions.tls/],
    ["a cluster's password", () => lazyCluster({ password: 'hunter2' }), /redisOptions.password/],
    ["a cluster's ssl", () => lazyCluster({ redisOptions: { ssl: true } }), /ssl .* Pass tls/],
    ["a startup node's database", () => lazyCluster({}, 'redis://host/2'), /redisOptions.db/],
    ["a startup node's url", () => lazyCluster({}, { url: 'redis://far' }), /its host would be/],
  ];
  for (const [title, make, message] of REFUSED) {
    it(`refuses ${title}, which would send data to the wrong place or in the clear`, () => {
      assert.throws(make, (error: Error) => {
        assert.match(error.message, message);
        return error instanceof TypeError && !error.message.includes('hunter2');
      });
    });
  }

  it('lets such an option pass if the others say the same', () => {
    recordWarnings();
    assert.equal(lazy({ url: 'redis://127.0.0.1:6379', ssl: false, database: 0 }).status, 'wait');
    assert.equal(lazyCluster({ tls: {}, redisOptions: { tls: {} } }).status, 'wait');
  });

  const HARMLESS = [
    { user: 'default' },
    { user: 'alice' },
    { ssl: 'False' },
    { secure: 0 },
    { tls: false, ca: 'text' },
    { password: 'a', pass: 'b' },
    { host: 'db.example', hostname: 'web-1' },
    { db: 1, database: 2 },
    { database: 'shop' },
    { url: 'https://shop.example' },
    { rootNodes: [] },
  ];
  for (const options of HARMLESS) {
    it(`lets ${JSON.stringify(options)} pass, which sends nothing astray`, () => {
      recordWarnings();
      assert.equal(lazy({ port: 7000, ...options }).status, 'wait');
      assert.equal(lazyCluster({ redisOptions: options }).status, 'wait');
    });
  }

  it('warns once of any other, which has no effect, and names the one that was meant', () => {
    const warnings = recordWarnings();
    const redis = lazy({ keyprefix: 'app:', comandTimeout: 5 });
    redis.duplicate();
    lazyCluster({ stringNumbers: true });
    redis.defineCommand('script', { lua: 'return 1', numberOfKey: 1 } as never);
    redis.scanStream({ macth: '*' } as never);
    void new Command('get', [], { replyEncodng: 'utf8' } as never);
    assert.equal(redis.options.keyPrefix, '');
    assert.deepEqual(
      warnings.map((text) => /option (\S+) .* mean (\S+)\?/.exec(text)!.slice(1).join(' ')),
      [
        'keyprefix keyPrefix',
        'comandTimeout commandTimeout',
        'stringNumbers redisOptions.stringNumbers',
        'numberOfKey numberOfKeys',
        'macth match',
        'replyEncodng replyEncoding',
      ],
    );
  });
});
