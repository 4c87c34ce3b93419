import assert from 'node:assert/strict';
import { FLAVORS } from '../binaries';
import * as replies from './replies';

const checkReplies = (name, spec) => replies.checkReplies(name, spec, FLAVORS);

describe('replies()', () => {
  const get = { given: ['SET key value'], call: ['key'], reply: 'value' };

  it('passes a true case', () => checkReplies('GET', get));

  it('fails for a wrong reply, and names the variant', () =>
    assert.rejects(
      checkReplies('GET', { ...get, reply: 'other' }),
      /\[Keyrail on redis-7.0, RESP2, alone\][^]*other/,
    ));

  it('fails for a check that throws', () =>
    assert.rejects(checkReplies('GET', { ...get, check: () => assert.fail('no') }), /\] no/));

  it('fails for an error that does not come', () =>
    assert.rejects(checkReplies('GET', { call: ['key'], error: /WRONGTYPE/ }), /Missing expected/));

  it('fails for a wrong state afterwards', () =>
    assert.rejects(checkReplies('GET', { ...get, after: [['EXISTS key', 0]] }), /EXISTS key/));

  it('fails for a case that expects nothing', () =>
    assert.rejects(checkReplies('GET', { call: ['key'] }), /needs reply, check or error/));

  it('fails for a reply that changes between variants, unless it is volatile', async () => {
    let calls = 0;
    const echo = { call: () => [`call ${calls++}`], check: (reply) => assert.match(reply, /call/) };
    await assert.rejects(checkReplies('ECHO', echo), /\] \[compared with/);
    await checkReplies('ECHO', { ...echo, volatile: true });
  });

  it('fails where node-redis differs, unless the case says so', async () => {
    // node-redis rounds an integer beyond 2^53.
    const incr = { given: ['SET key 9007199254740992'], call: ['key'], reply: 2n ** 53n + 1n };
    await assert.rejects(checkReplies('INCR', incr), /\[redis 6 on/);
    await checkReplies('INCR', { ...incr, differs: 'it rounds' });
  });

  it('fails for a difference that is none', () =>
    assert.rejects(checkReplies('GET', { ...get, differs: 'a myth' }), /does not differ/));
});
