import assert from 'node:assert/strict';
import { checkSends } from './sends';
import { commandModule } from './subjects';

describe('sends()', () => {
  /** Checks a module that is like the real one but for `changes`. */
  const check = (name, changes, call, wire, options = {}) =>
    checkSends(name, { ...commandModule(name), ...changes }, call, wire, options);

  it('passes a true module', () => check('GET', {}, ['key'], 'GET key'));

  it('fails for other wire arguments', () =>
    assert.rejects(check('GET', {}, ['key'], 'GET other'), /other/));

  it('fails for a call that does not fit the usage', () =>
    assert.rejects(check('GET', {}, ['key', 'more'], 'GET key'), TypeError));

  it('fails for an argument that cannot be sent', () =>
    assert.rejects(check('GET', {}, [null], 'GET null'), /null cannot be sent/));

  it("fails for a module that changes the caller's arguments", () => {
    const transformArguments = (keys) => ['MGET', keys.pop()];
    return assert.rejects(check('MGET', { transformArguments }, [['a']], 'MGET a'), /changed/);
  });

  it('fails for a key that is missed', () =>
    assert.rejects(
      check('MGET', { keys: () => [1] }, [['a', 'b']], 'MGET a b'),
      /keys are \[ 'a' \], but redis-8.\d says \[ 'a', 'b' \]/,
    ));

  for (const [name, fact, call] of [
    ['GET', 'readOnly', ['key']],
    ['BLPOP', 'blockFor', ['key', 0]],
    ['SPUBLISH', 'shardChannel', ['channel', 'message']],
  ]) {
    it(`fails for ${name} without ${fact}`, () =>
      assert.rejects(check(name, { [fact]: undefined }, call, [name, ...call]), /The module says/));
  }

  it('asks node-redis when no server can judge', async () => {
    const changes = { transformArguments: (key) => ['FETCH', key] };
    await assert.rejects(check('GET', changes, ['key'], 'FETCH key'), /redis 6 sends \[ 'GET'/);
    await check('GET', changes, ['key'], 'FETCH key', { differs: 'on purpose' });
  });
});
