import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { failureOf, readyClient, startServer, watchedClient } from '@keyrail/test-utils';
import { createClient, createCluster } from 'keyrail';
import { Redis } from 'keyrail/ioredis';
import { warningsOf } from './testing/warnings';

describe('Configuration as people save it', () => {
  const password = 'hunter2';
  let server, secure;
  before(async () => {
    [server, secure] = await Promise.all([
      startServer({ password, unixSocket: true }),
      startServer({ tls: true }),
    ]);
  });

  for (const [url, cause] of [
    ['db.example:6380,password=hunter2/+=,ssl=True,abortConnect=False', /string for \.NET/],
    ['{"host":"db.example","password":"hunter2"}', /JSON text/],
    ['{ "url": "redis://:hunter2@db.example" }', /JSON text/],
    ['${REDIS_URL}', /variable/],
    ['$REDIS_URL', /variable/],
    ['%REDIS_URL%', /variable/],
    ['redis://:hunter2@${HOST}:6379', /variable/],
    ['redis://:hunter2@undefined:undefined', /variable/],
    ['redis://:hunter2@<host>:<port>', /placeholder/],
    ['redis://redis://:hunter2@db.example', /two schemes/],
  ] as const) {
    it(`names the cause, if the URL is ${url}`, () => {
      for (const create of [
        () => createClient(url),
        () => createCluster({ rootNodes: [url] }),
        () => new Redis(url, { lazyConnect: true }),
      ])
        assert.throws(
          create,
          (error) => cause.test(String(error)) && !/hunter2/.test(inspect(error)),
        );
    });
  }

  it('takes a password that looks like one of those', () => {
    assert.equal(createClient('redis://:${a}@db.example:7000').options.password, '${a}');
  });

  it("takes a unix socket's path for a URL", async () => {
    const { client } = await readyClient({ url: server.path, password });
    assert.equal(await client.ping(), 'PONG');
  });

  for (const RESP of [2, 3]) {
    it(`says what is wrong with a refused password, on RESP${RESP}`, async () => {
      const url = `redis://${server.address}`;
      const credentials = async () => ({ password: `${password}\r\n` });
      for (const [options, cause] of [
        [{ url: `redis://${password}@${server.address}` }, /redis:\/\/:password@host/],
        [{ url, password: `${password}\n` }, /line break/],
        [{ url, credentialsProvider: { type: 'async-credentials-provider', credentials } }, /Trim/],
        [{ url, password: `"${password}"` }, /quotes/],
        [{ url, password: 'other' }, /disabled\.$/],
      ] as const) {
        const error = await failureOf(watchedClient({ ...options, RESP }).client.connect());
        assert.equal(error.code, 'WRONGPASS');
        assert.match(error.message, cause);
        assert.doesNotMatch(inspect(error), /hunter2/);
      }
    });
  }

  it('takes a certificate whose line breaks are written out', async () => {
    const ca = String(secure.tls.ca).replaceAll('\n', '\\n');
    for (const tls of [{ ca }, { ca: [ca] }]) {
      const { client } = await readyClient({ url: secure.url, tls });
      assert.equal(await client.ping(), 'PONG');
    }
  });

  it("refuses a file's name for a certificate, unless nothing needs it", () => {
    const { url } = secure;
    const socket = { ca: '/etc/ssl/ca.pem' };
    assert.throws(() => createClient({ url, socket }), /ca must be a file's content/);
    const unchecked = () => createClient({ url, socket: { ...socket, rejectUnauthorized: false } });
    assert.match(warningsOf(unchecked).join(), /ca must be a file's content/);
  });

  it("warns of rejectUnauthorized: 'false', and checks the certificate", async () => {
    let client;
    const socket = { rejectUnauthorized: 'false', reconnectStrategy: false };
    const warnings = warningsOf(() => ({ client } = watchedClient({ url: secure.url, socket })));
    assert.match(warnings.join(), /rejectUnauthorized is text/);
    await assert.rejects(client.connect(), /certificate/);
  });
});
