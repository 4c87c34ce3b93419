import { cleanUp, eachServerAndProtocol, startScriptedServer } from '@keyrail/test-utils';
import { createClient, ErrorReply } from 'keyrail';
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { hideSecrets, withoutSecrets } from './secrets';

describe('hideSecrets', () => {
  // What is in brackets is hidden.
  for (const line of [
    'auth [pw]',
    'AUTH [ann] [pw]',
    'HELLO 3',
    'HELLO 3 auth [ann] [pw]',
    'MIGRATE host 1 key 0 100 COPY',
    'MIGRATE host 1 key 0 100 AUTH [pw]',
    'MIGRATE host 1 key 0 100 AUTH2 [ann] [pw]',
    'ACL setuser ann on [>pw] [<pw] [#hash] [!hash] [forgot-the-sign] ~app:* &* +get -set nopass',
    'ACL DELUSER ann bob cy',
    'CONFIG SET maxmemory 1 requirepass [pw] masterauth [pw] tls-key-file-pass [pw] save 1',
    'CONFIG SET primaryauth [pw]',
    'SENTINEL SET main auth-pass [pw] quorum 2',
    'SENTINEL CONFIG SET sentinel-pass [pw]',
    'SET auth password',
  ]) {
    it(`shows ${line}`, () => {
      const args = line.replace(/[[\]]/g, '').split(' ');
      const shown = line.replace(/\[.*?\]/g, '(hidden)');
      assert.equal(hideSecrets(args).join(' '), shown);
      const bytes = args.map((argument) => Buffer.from(argument));
      assert.equal(hideSecrets(bytes).join(' '), shown);
    });
  }
});

describe('withoutSecrets', () => {
  const scrub = (text, ...args) => withoutSecrets(new ErrorReply(text), args).message;

  it('hides a password, quoted or not, of any type', () => {
    assert.equal(scrub("ERR 'ab' is bad", 'AUTH', 'ab'), "ERR '(hidden)' is bad");
    for (const password of [
      '12345',
      12345,
      Buffer.from('12345'),
      new TextEncoder().encode(12345),
    ]) {
      assert.equal(scrub('ERR 12345 is bad', 'AUTH', password), 'ERR (hidden) is bad');
    }
  });

  it("leaves the server's own words, since a gap in them would tell the password", () => {
    const text = 'WRONGPASS invalid username-password pair or user is disabled.';
    for (const password of ['password', 'pass', 'user', 'a', '']) {
      assert.equal(scrub(text, 'AUTH', 'default', password), text);
    }
  });
});

describe('an error that would echo a password', () => {
  async function connect(options) {
    const client = createClient(options);
    cleanUp(() => client.destroy());
    return client.connect();
  }
  async function assertClean(promise, expected) {
    const text = inspect(await promise.catch((error) => error), { depth: 9, showHidden: true });
    assert.match(text, expected);
    assert.doesNotMatch(text, /s3cr/);
  }

  eachServerAndProtocol((variant) => {
    it('does not, if several arguments were run together', async () => {
      const client = await connect(variant.options);
      for (const args of [
        ['AUTH s3cret'],
        [` auth\tann ${'s3cret'.repeat(50)}`],
        [Buffer.from('HELLO 3 AUTH ann s3cret')],
        ['HELLO', '2', 'AUTH ann s3cret'],
        ['ACL SETUSER', 'ann', '>s3cret'],
        ['ACL', `SETUSER ann >${'s3cret'.repeat(50)}`],
        ['CONFIG SET requirepass s3cret'],
        ['CONFIG', 'SET', 'requirepass s3cret', '1'],
        ['MIGRATE host 1 key 0 1 AUTH s3cret'],
      ]) {
        assert.doesNotMatch(hideSecrets(args).join(), /s3cr/i);
        await assertClean(client.sendCommand(args), /hidden/);
        await assertClean(client.multi().addCommand(args).exec(), /hidden|part of a transaction/);
      }
    });

    it('does not, alone or in any kind of batch', async () => {
      const client = await connect(variant.options);
      const rules = ['<s3cret', '#s3cret', 's3cret', '<s3\r\ns3cret', '<s3cret\0x', "<'s3cret': x"];
      for (const rule of [...rules, `<${'s3cret'.repeat(200)}`]) {
        const args = ['ACL', 'SETUSER', 'nobody', rule];
        const hidden = /modifier '\(hidden\)'/;
        await assertClean(client.aclSetUser('nobody', rule), hidden);
        await assertClean(client.sendCommand(args), hidden);
        await assertClean(client.multi().ping().aclSetUser('nobody', rule).exec(), hidden);
        await assertClean(client.pipeline().ping().addCommand(args).exec(), hidden);
      }
      await assertClean(client.auth({ username: 'nobody', password: 's3cret' }), /WRONGPASS/);
      await assertClean(client.sendCommand(['HELLO', 3, 'AUTH', 's3cret']), /Syntax/);
      await assertClean(
        client.sendCommand(['HELLO', 3, 'AUTH', 'default', 'a', 's3cret']),
        /Syntax/,
      );
      await assertClean(client.configSet({ masterauth: 's3cret', nosuch: 1 }), /'nosuch'/);
      await assert.rejects(client.aclSetUser('nobody', ['>s3cret', '+nosuch']), /'\+nosuch'/);
    });

    it('does not in the reply to a bare EXEC', async () => {
      const client = await connect(variant.options);
      await client.sendCommand(['MULTI']);
      await client.aclSetUser('nobody', '<s3cret');
      await assertClean(client.sendCommand(['EXEC']), /modifier '\(hidden\)'/);
    });
  });

  it('does not when the server has no such command, and cuts the echo short', async () => {
    const server = await startScriptedServer(([name, ...rest]) => {
      if (/^(MULTI|PING)$/.test(name)) return undefined;
      if (name === 'EXEC') return '-EXECABORT Transaction discarded\r\n';
      const echo = rest.map((it) => `'${it}'`).join(' ');
      return `-ERR unknown command '${name}', with args beginning with: ${echo.slice(0, -3)}\r\n`;
    });
    const unknown = /unknown command .* with: \(hidden\)/;
    await assertClean(connect({ url: server.url, password: 's3cret' }), unknown);
    const client = await connect({ url: server.url });
    for (const line of [
      'CONFIG SET requirepass s3cret',
      'MIGRATE host 1 key 0 100 AUTH2 ann s3cret',
      'ACL SETUSER ann >s3cret',
    ]) {
      await assertClean(client.sendCommand(line.split(' ')), unknown);
      await assertClean(client.multi().addCommand(line.split(' ')).exec(), unknown);
    }
    await assertClean(client.sendCommand(['HELLO', 3, 'AUTH', 'ann', 's3cret']), unknown);
  });
});
