// No client here connects: each only reads its options.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { createClient, createClientPool, createCluster, createSentinel, RESP_TYPES } from 'keyrail';
import * as core from 'keyrail/core';
import { CLIENT_OPTIONS, FACTORY_OPTIONS } from './names';
import { expandOptions, toSettings } from './settings';
import { warningsOf } from './testing/warnings';

const url = 'redis://:hunter2@db.example';
const secureUrl = 'rediss://:hunter2@db.example';
const client = (...params): any => Reflect.apply(core.createClient, undefined, params);
const full = (options?): any => createClient(options);
const pool = (sizes) => createClientPool(url, sizes);
const cluster = (more): any => createCluster({ rootNodes: [{ url }], ...more });
const sentinel = (more): any =>
  createSentinel({ name: 'primary', sentinelRootNodes: [{ host: 'db.example' }], ...more });
const title = (call) => String(call).replace(/^\(\) ?=> ?|\(0,|import_\w+\./g, '');

describe('input that would send data or a password astray', () => {
  const cases: [() => unknown, RegExp][] = [
    [() => client(url, { tls: true, db: 3 }), /extra argument\.tls .*Use tls/],
    [() => Reflect.apply(createClient, null, [url, { tls: true }]), /extra argument\.tls/],
    [() => client(url, { db: 3 }), /Use database/],
    [() => client(url, { socket: { tls: true } }), /argument\.socket\.tls/],
    [() => client('db.example', 6380), /Use url/],
    [() => client({ url, ssl: true }), /option ssl .*Use tls/],
    [() => client({ url, useTLS: 'true' }), /option useTLS/],
    [() => client({ url, socket: { ssl: {} } }), /option socket\.ssl/],
    [() => client({ host: 'db.example', scheme: 'rediss' }), /option scheme .*Use tls/],
    [() => client(`${url}?tls=true`), /url's tls/],
    [() => client(`${url}?ssl=1`), /url's ssl/],
    [() => client(`${url}?database=3`), /url's database/],
    [() => client({ url, socket: { ca: 'hunter2' } }), /socket\.tls must be set/],
    [() => client({ url, socket: { secureContext: {} } }), /set with socket\.secureContext/],
    [() => client({ url, socket: { key: 'hunter2' } }), /set with socket\.key/],
    [() => client({ host: 'db.example', uri: secureUrl }), /option uri .*Use tls/],
    [() => cluster({ ssl: true }), /option ssl/],
    [() => cluster({ defaults: { url: `${url}?ssl=true` } }), /url's ssl/],
    [() => client({ url, tls: true, socket: { tls: false } }), /socket\.tls is false/],
    [() => client({ url, tls: Promise.resolve({}) }), /not a promise/],
    [() => client({ uri: url }), /option uri .*Use url/],
    [() => client({ REDIS_URL: url }), /option REDIS_URL/],
    [() => client({ anyName: url }), /option anyName/],
    [() => client({ hostname: 'db.example', port: 7000 }), /option hostname/],
    [() => client({ socket: { url } }), /option socket\.url/],
    [() => client({ tls: { host: 'db.example' } }), /tls\.host/],
    [() => client({ connection: { host: 'db.example' } }), /option connection\.host/],
    [() => client({ url, dbIndex: 3 }), /option dbIndex .*Use database/],
    [() => client({ host: 'localhost', sentinels: [{}] }), /Use createSentinel/],
    [() => full({ rootNodes: [{ url }] }), /Use createCluster/],
    [() => client(Promise.resolve({ url })), /not a promise/],
    [() => client({ socket: Promise.resolve({}) }), /socket .*not a promise/],
    [() => client([{ url }]), /an object or a URL/],
    [() => client(client(url)), /an object or a URL/],
    [() => client(url).duplicate({ uri: url }), /option uri/],
    [() => client(url).duplicate({}, { db: 2 }), /duplicate\(\)'s extra/],
    [() => client(url).connect(`${url}:7000`), /connect\(\)'s extra/],
    [() => Reflect.apply(core.createCluster, null, [{ rootNodes: [url] }, { tls: {} }]), /extra/],
    [() => pool({ tls: true }), /the pool's tls/],
    [() => cluster({ rootNodes: [{ uri: url }] }), /option uri/],
    [() => cluster({ defaults: { ssl: true } }), /option ssl/],
    [() => cluster({ defaults: Promise.resolve({}) }), /not a promise/],
    [() => cluster({}).duplicate(Promise.resolve({})), /not a promise/],
    [() => cluster({ RESP: 2, defaults: { clientSideCache: true } }), /needs RESP 3/],
    [() => sentinel({ sentinelRootNodes: [{ host: 'a', tls: true }] }), /sentinelClientOptions/],
    [() => sentinel({ sentinelTLS: {} }), /sentinelClientOptions/],
    [() => sentinel({ nodeClientOptions: { ssl: true } }), /option ssl/],
    [() => client({ port: '' }), /port .*not an empty string/],
    [() => client(`"${url}"`), /has quotes/],
    [() => client(`'db.example:7000'`), /has quotes/],
    [() => client(`${url}:7000,${url}:7001`), /list of hosts/],
    [() => client(`${url}:7000,other.example:7001`), /list of hosts/],
    [() => client(`REDIS_URL=${url}`), /must start with redis:/],
    [() => full().multi([['set', 'key', 'hunter2']]), /takes no list/],
    [() => full().pipeline([['set', 'key', 'hunter2']]), /takes no list/],
  ];
  for (const [call, message] of cases) {
    it(`is refused, and not shown: ${title(call)}`, () =>
      assert.rejects(
        async () => call(),
        (error: Error) => {
          assert.ok(error instanceof TypeError);
          assert.match(error.message, message);
          assert.doesNotMatch(inspect(error), /hunter2/);
          return true;
        },
      ));
  }

  it('is obeyed where TLS is asked for in two places', () => {
    const tlsOf = (it) => [toSettings(it.options).tls, toSettings(it.options).socket];
    const tls = { rejectUnauthorized: false };
    assert.deepEqual(tlsOf(client({ socket: { tls: true }, tls })), [true, tls]);
    const both = client({ socket: { tls: { ca: 'pem' } }, tls });
    assert.deepEqual(tlsOf(both), [true, { ca: 'pem', ...tls }]);
    assert.deepEqual(tlsOf(client({ tls }).duplicate({ url: secureUrl })), [true, tls]);
    assert.deepEqual(tlsOf(client({ tls: true, socket: { tls: null } })), [true, {}]);
  });

  it('keeps a setting of TLS that the other place leaves undefined', () => {
    const tls = { ca: undefined };
    for (const options of [
      { tls, socket: { ca: 'pem' } },
      { socket: { tls, ca: 'pem' } },
      { tls: { ca: 'pem' }, socket: { tls } },
    ])
      assert.deepEqual(toSettings(client(options).options).socket, { ca: 'pem' });
  });

  it('is obeyed where the options inherit it', () => {
    const { socket, database } = client(Object.create({ url: secureUrl, database: 2 })).options;
    assert.deepEqual([socket.host, socket.tls, database], ['db.example', true, 2]);
  });
});

describe('input that only looks as if it would send data astray', () => {
  const config = { url: `${secureUrl}/2`, host: 'other', tls: true, db: 2, maximum: 2 };
  const tls = { tls: true };
  for (const call of [
    () => ['False', 'no', 'off', '0', ''].map((value) => full(`${url}?ssl=${value}`)),
    () => full({ url, ssl: 'FALSE', useTls: 'null' }),
    () => full({ port: 7000, sentinels: [], rootNodes: [], startupNodes: [] }),
    () => full({ url, on: true, then: 1, socket: { on() {} } }),
    () => full({ port: 7000, on() {} }),
    () => full(Object.assign(new EventEmitter(), { url })),
    () => full({ port: 7000, hostname: '127.0.0.1', uri: 'redis://localhost:7000/0' }),
    () => full({ port: 7000, uri: 'mongodb://db.example', endpoint: 'https://s3.example' }),
    () => full({ url, replicaUrl: secureUrl, databaseId: '1-shop' }),
    () => full({ path: '/r.sock', socket: { ca: 'pem' } }),
    () => full({ url, socket: { ca: 'pem', connector() {} } }),
    () => full(secureUrl).duplicate({ ssl: true }),
    () => createClientPool(config, config).duplicate(),
    () => createClientPool(config.url, { ...config, host: 'db.example' }),
    () => client(config.url, { tls: true, db: 2, host: 'db.example' }),
    () => client(`${url}:7000`, 1000),
    () => cluster({ defaults: tls, ssl: true, redisUrl: url }),
    () => cluster({ ...tls, defaults: { ssl: true }, rootNodes: [{ url, ssl: true }] }),
    () => sentinel({ nodeClientOptions: tls, ssl: true, sentinels: [{}], redisHost: 'a' }),
    () => full(url).multi({ port: 8080 }),
  ]) {
    it(`is not refused: ${title(call)}`, () => assert.doesNotThrow(() => warningsOf(call)));
  }
});

describe('other input that has no effect', () => {
  const cases: [() => unknown, RegExp][] = [
    [() => full({ prefix: 'hunter2' }), /option prefix .*mean keyPrefix\?/],
    [() => full({ commandTimeout: 1 }), /mean commandOptions\.timeout\?/],
    [() => full({ pasword: 'hunter2' }), /mean password\?/],
    [() => full({ connectTimeout: 1 }), /mean socket\.connectTimeout\?/],
    [() => full({ reconnectStratgy: 1 }), /mean socket\.reconnectStrategy\?/],
    [() => full({ readFrom: 'any' }), /option of createCluster and createSentinel/],
    [() => full({ url, uri: url }), /option uri .*mean url\?/],
    [() => full({ url: secureUrl, ssl: true }), /option ssl/],
    [() => full({ url, socket: { servername: 'a' } }), /servername is ignored, as TLS is off/],
    [() => full({ ssl: false }), /option ssl/],
    [() => full({ socket: { conectTimeout: 1 } }), /socket\.conectTimeout .*connectTimeout\?/],
    [() => full({ socket: { password: 'hunter2' } }), /option of the client itself/],
    [() => full({ tls: { serverName: 'a' } }), /tls\.serverName .*servername\?/],
    [() => full({ isolationPoolOptions: { maximum: 1 } }), /mean max\?/],
    [() => full({ clientSideCache: { maxEntires: 1 } }), /mean maxEntries\?/],
    [() => full({ commandOptions: { timeoutMs: 1 } }), /mean timeout\?/],
    [() => full({ url: `${url}/1`, database: 2 }), /database is ignored, as url/],
    [() => full({ url, password: 'other' }), /password is ignored, as url/],
    [() => full({ host: 'a', socket: { host: 'b' } }), /host is ignored, as socket\.host/],
    [() => full(Object.create({ keyPrefix: 'a' })), /keyPrefix is inherited/],
    [() => full('redis://db.example?password=hunter2+b'), /\+ .*%2B/],
    [() => full('redis://db.example?password=a&hunter2=b'), /%26/],
    [() => full('redis://db.example?hunter2'), /%26/],
    [() => full('redis://db.example?password=a#hunter2'), /%23/],
    [() => full(`${url}?famly=6`), /url's famly .*mean family\?/],
    [() => full(`${url}/1?db=2`), /gives db twice/],
    [() => full(`${url}:/1`), /empty port/],
    [() => full().duplicate({ prefix: 'a' }), /option prefix/],
    [() => full().withCommandOptions({ timeoutMs: 1 }), /timeoutMs .*mean timeout\?/],
    [
      () =>
        full()
          .sendCommand(['PING'], { retry: true })
          .catch(() => {}),
      /mean resend\?/,
    ],
    [() => full().withTypeMapping({ BLOB_STRING: Buffer }), /RESP_TYPES/],
    [() => full().withTypeMapping({ [RESP_TYPES.NUMBER]: BigInt }), /can be Number or String/],
    [() => full().close({ force: true }), /close\(\)'s force .*destroy/],
    [() => full().close(1000), /close\(\) ignores/],
    [() => full().quit(() => {}), /quit\(\) ignores .*callback/],
    [() => full().disconnect(true), /disconnect\(\) ignores/],
    [() => full().multi({ pipeline: false }), /multi\(\) ignores .*pipeline/],
    [
      () =>
        full()
          .multi()
          .exec(() => {})
          .catch(() => {}),
      /exec\(\) ignores .*callback/,
    ],
    [() => full().sScanIterator('key', undefined, { MATCH: 'a' }), /ignores .*MATCH/],
    [() => client(url, { keyPrefix: 'hunter2' }), /createClient\(\) ignores/],
    [
      () =>
        full()
          .getStream('key', { start: 1 })
          .catch(() => {}),
      /getStream\(\) ignores .*start/,
    ],
    [() => assert.throws(() => full().messages({ pattern: 'a' })), /messages.*mean patterns\?/],
    [() => pool({ max: 1 }), /the pool's max .*mean maximum\?/],
    [() => pool(10), /second argument/],
    [() => cluster({ useReplica: true }), /mean useReplicas\?/],
    [() => cluster({ defaults: { prefix: 'a' } }), /option prefix/],
    [() => cluster({ rootNodes: [{ url, keyPrefix: 'a' }] }), /keyPrefix is ignored in a root/],
    [() => sentinel({ sentinelPassword: 'hunter2' }), /sentinelClientOptions\.password/],
    [() => sentinel({ sentinelRootNodes: [{ host: 'a', password: 'hunter2' }] }), /sentinelClient/],
    [() => sentinel({ host: 'a' }), /ignores host and port/],
  ];
  for (const [call, message] of cases) {
    it(`gives one warning, which shows no value: ${title(call)}`, () => {
      const warnings = warningsOf(() => [call(), call()]);
      assert.equal(warnings.length, 1, warnings.join('\n'));
      assert.match(warnings[0], message);
      assert.doesNotMatch(warnings[0], /hunter2/);
    });
  }

  it('changes no setting', () => {
    const settingsOf = (options) => toSettings(expandOptions(options));
    warningsOf(() => {
      const unknown = { prefix: 'a', commandTimeout: 1, pass: 'b', uri: 'redis://other' };
      assert.deepEqual(settingsOf({ url, ...unknown }), settingsOf({ url }));
      assert.equal(client(url, { keyPrefix: 'a' }).options.keyPrefix, undefined);
      assert.equal(full('redis://db.example?password=a+b').options.password, 'a b');
      assert.equal([url, url].map(core.createClient).length, 2);
    });
  });
});

describe('input that is obeyed, or rightly ignored', () => {
  const socket = { family: 4, lookup() {}, keepAlive: 1, noDelay: true, timeout: 1 };
  const secure = { ca: 'pem', servername: 'a', rejectUnauthorized: false, minVersion: 'TLSv1.3' };
  for (const call of [
    () => full({ url, host: 'db.example', password: 'hunter2', colour: undefined, size: null }),
    () =>
      full({ url: `${secureUrl}:7000/2?family=4`, port: '7000', socket: { ...socket, ...secure } }),
    () => full({ url, tls: secure, socket: { tls: true } }).duplicate({ database: 1 }),
    () => full({ url, socket: { tls: false, ca: 'pem' } }),
    () => full('redis://:a+b@[::1]?db=2').duplicate('unix:///r.sock?password=a%2Bb'),
    () => full({ disableClientInfo: true, clientInfoTag: 'a', legacyMode: false }),
    () => full({ unstableResp3: true, maintNotifications: 'disabled', emitInvalidate: false }),
    () => full({ clientSideCache: { ttl: 1, recordStats: false } }),
    () => full({ isolationPoolOptions: { max: 2, testOnBorrow: true } }),
    () => full().withCommandOptions({ chainId: Symbol(), returnBuffers: true, resend: true }),
    () =>
      full()
        .withTypeMapping({ [RESP_TYPES.MAP]: Map })
        .multi(Buffer.from('key')),
    () => full().close('SIGTERM'),
    () => full(full({ url, name: 'a', keyPrefix: 'b' }).options),
    () => client({ features: [core.caching], commands: {}, disableClientInfo: true }),
    () => pool({ minimum: 1, maximum: 2, acquireTimeout: 1, cleanupDelay: 1 }),
    () => cluster({ defaults: { tls: secure }, topologyRefreshOnReconnectionAttemptStrategy: 1 }),
    () => sentinel({ masterPoolSize: 2, scanInterval: 1, reserveClient: true }).duplicate(),
  ]) {
    it(`gives no warning: ${title(call)}`, () => assert.deepEqual(warningsOf(call), []));
  }

  it('is all that the lists of names have', () => {
    const unknownTo = (create, names) =>
      names.filter((name) =>
        [{}, 'a', 1, 2, true, 'reject', () => {}].some((value) =>
          warningsOf(() => {
            try {
              create({ [name]: value });
            } catch {
              // Only some of the values fit each option.
            }
          }).some((warning) => warning.includes(`option ${name} is unknown`)),
        ),
      );
    assert.deepEqual(unknownTo(full, [...CLIENT_OPTIONS, 'colour']), ['colour']);
    assert.deepEqual(unknownTo(cluster, FACTORY_OPTIONS.createCluster), []);
    assert.deepEqual(unknownTo(sentinel, FACTORY_OPTIONS.createSentinel), []);
  });
});

describe('a value that cannot be sent', () => {
  for (const fields of [
    { name: 'hunter2', email: undefined },
    new Map([['email', null]]),
    [['email', {}]],
  ]) {
    it(`is named by its field in ${inspect(fields)}`, () =>
      assert.rejects(full().hSet('key', fields), { message: /^hSet: the value of "email" is/ }));
  }

  it('is not named by the argument before it, which may be a password', () =>
    assert.rejects(full().rPush('key', ['hunter2', undefined]), {
      message: /argument 3 of RPUSH/,
    }));
});
