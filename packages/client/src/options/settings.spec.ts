import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { createClient } from 'keyrail';
import { expandOptions, mergeOptions, showAddress, toSettings } from './settings';

const settingsOf = (options?: any) => toSettings(expandOptions(options));

describe("a client's options", () => {
  it('have the documented defaults', () => {
    assert.deepEqual(settingsOf(), {
      address: { host: 'localhost', port: 6379 },
      tls: false,
      socket: {},
      connector: undefined,
      keepAlive: 5000,
      noDelay: true,
      connectTimeout: 5000,
      reconnectStrategy: undefined,
      credentials: { username: undefined, password: undefined },
      credentialsProvider: undefined,
      database: 0,
      name: undefined,
      readonly: false,
      protocol: 2,
      tracking: false,
      offlineTimeout: 10_000,
      stallTimeout: 30_000,
      pingInterval: undefined,
      offlineQueue: true,
      maxQueueLength: 2_000_000,
      dropOldest: false,
      isolateBlocking: true,
      isolationPool: { min: 0, max: 128, acquireTimeoutMillis: 10_000 },
    });
  });

  it('take undefined, and what they do not know, as left out', () => {
    const socket = { host: undefined, port: undefined, tls: undefined };
    assert.deepEqual(
      settingsOf({ url: undefined, password: undefined, RESP: undefined, socket, colour: 'red' }),
      settingsOf(),
    );
  });

  for (const [how, options] of Object.entries({
    'a URL alone': 'redis://db.example:7000/2',
    'a URL object': new URL('redis://db.example:7000/2'),
    url: { url: 'redis://db.example:7000/2' },
    socket: { socket: { host: 'db.example', port: 7000 }, database: 2 },
    'host, port and db': { host: 'db.example', port: 7000, db: 2 },
    'strings from the environment': { host: ' db.example\n', port: '7000', database: '2' },
    'a URL that leaves some open': { url: 'db.example', socket: { port: 7000 }, database: 2 },
    'a URL that disagrees with the rest': {
      url: 'redis://db.example:7000/2',
      socket: { host: 'other', port: 1, path: '/other.sock' },
      database: 5,
    },
  })) {
    it(`find the server by ${how}`, () => {
      const { address, database } = settingsOf(options);
      assert.deepEqual([address, database], [{ host: 'db.example', port: 7000 }, 2]);
    });
  }

  it('pass TLS options on from either place', () => {
    for (const options of [
      { socket: { tls: true, ca: 'pem' } },
      { tls: { ca: 'pem' } },
      { url: 'rediss://db.example', socket: { ca: 'pem' } },
      { url: 'rediss://db.example', tls: { ca: 'pem' } },
    ]) {
      const { tls, socket } = settingsOf(options);
      assert.deepEqual([tls, socket], [true, { ca: 'pem' }]);
    }
  });

  it('know the other spellings of stallTimeout and keepAlive', () => {
    assert.equal(settingsOf({ socket: { socketTimeout: 7 } }).stallTimeout, 7);
    assert.equal(settingsOf({ stallTimeout: 8, socket: { socketTimeout: 7 } }).stallTimeout, 8);
    assert.equal(settingsOf({ socket: { keepAlive: 9 } }).keepAlive, 9);
    assert.equal(settingsOf({ socket: { keepAliveInitialDelay: 9 } }).keepAlive, 9);
    assert.equal(settingsOf({ socket: { keepAlive: false } }).keepAlive, false);
  });

  it('turn a time limit off with 0', () => {
    const given = { offlineTimeout: 0, stallTimeout: 0, socket: { connectTimeout: 0 } };
    const { offlineTimeout, stallTimeout, connectTimeout } = settingsOf(given);
    assert.deepEqual([offlineTimeout, stallTimeout, connectTimeout], Array(3).fill(Infinity));
  });

  const mistakes: [string, unknown][] = [
    ['argument', 6380],
    ['url', { url: 6379 }],
    ['socket', { socket: 'hunter2' }],
    ['host', { host: '' }],
    ['host', { host: 'redis://:hunter2@db.example' }],
    ['host', { host: 'db.example:7000' }],
    ['port', { port: 'hunter2' }],
    ['port', { port: '' }],
    ['port', { port: NaN }],
    ['port', { socket: { port: 65_536 } }],
    ['port', { socket: { port: 0 } }],
    ['path', { socket: { path: 1 } }],
    ['socket.tls', { tls: 'hunter2' }],
    ['socket.tls', { url: 'rediss://:hunter2@db.example', socket: { tls: false } }],
    ['socket.keepAlive', { socket: { keepAlive: -1 } }],
    ['socket.noDelay', { socket: { noDelay: 1 } }],
    ['socket.connector', { socket: { connector: {} } }],
    ['socket.connectTimeout', { socket: { connectTimeout: -1 } }],
    ['socket.socketTimeout', { socket: { socketTimeout: '5s' } }],
    ['socket.reconnectStrategy', { socket: { reconnectStrategy: true } }],
    ['socket.reconnectStrategy', { socket: { reconnectStrategy: -1 } }],
    ['username', { username: {} }],
    ['password', { password: 20_481_024 }],
    ['password', { password: ['hunter2'] }],
    ['credentialsProvider', { credentialsProvider: { password: 'hunter2' } }],
    ['database', { database: -1 }],
    ['database', { db: 1.5 }],
    ['name', { name: 1 }],
    ['readonly', { readonly: 'yes' }],
    ['RESP', { RESP: 4 }],
    ['clientSideCache', { RESP: 2, clientSideCache: {} }],
    ['legacyMode', { legacyMode: true }],
    ['keyPrefix', { keyPrefix: 1 }],
    ['offlineTimeout', { offlineTimeout: NaN }],
    ['stallTimeout', { stallTimeout: '1000' }],
    ['pingInterval', { pingInterval: -1 }],
    ['disableOfflineQueue', { disableOfflineQueue: 'false' }],
    ['commandsQueueMaxLength', { commandsQueueMaxLength: 0 }],
    ['queueOverflow', { queueOverflow: 'drop' }],
    ['commandOptions', { commandOptions: 5 }],
    ['timeout', { commandOptions: { timeout: -1 } }],
    ['abortSignal', { commandOptions: { abortSignal: new AbortController() } }],
    ['typeMapping', { commandOptions: { typeMapping: Buffer } }],
    ['isolateBlocking', { isolateBlocking: 0 }],
    ['isolationPoolOptions', { isolationPoolOptions: 4 }],
    ['isolationPoolOptions.max', { isolationPoolOptions: { max: 0 } }],
    ['asyncStackTraces', { asyncStackTraces: 1 }],
  ];
  for (const [name, options] of mistakes) {
    it(`name ${name}, and no password, given ${inspect(options, { depth: 1, breakLength: Infinity })}`, () => {
      assert.throws(
        () => createClient(options as never),
        (error: Error & { code: string }) => {
          assert.ok(error instanceof TypeError);
          assert.equal(error.code, 'INVALID_OPTION');
          assert.ok(error.message.startsWith(`The option ${name} `), error.message);
          assert.doesNotMatch(inspect(error), /hunter2|20481024/);
          return true;
        },
      );
    });
  }

  describe('when overridden', () => {
    const merge = (base: any, overrides: any) =>
      settingsOf(mergeOptions(expandOptions(base), expandOptions(overrides)));
    const url = 'rediss://alice:secret@db.example:7000/2';

    it('win over the URL and keep the rest of it', () => {
      const { address, tls, credentials, database } = merge(url, { database: 0, port: 7001 });
      assert.deepEqual(address, { host: 'db.example', port: 7001 });
      assert.deepEqual([tls, credentials.password, database], [true, 'secret', 0]);
    });

    it('keep nothing of a URL that is replaced', () => {
      const base = { url, name: 'kept', socket: { noDelay: false } };
      assert.deepEqual(
        merge(base, { url: 'redis://other' }),
        settingsOf({ ...base, url: 'redis://other' }),
      );
    });

    it('leave a unix socket for a host', () => {
      assert.equal(showAddress(merge('unix:///r.sock', { name: 'a' }).address), '/r.sock');
      assert.equal(showAddress(merge('unix:///r.sock', { host: '::1' }).address), '[::1]:6379');
    });
  });
});
