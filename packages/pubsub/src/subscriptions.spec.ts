import assert from 'node:assert/strict';
import { setImmediate as tick } from 'node:timers/promises';
import { SUBSCRIBE, Subscriptions, UNSUBSCRIBE } from './subscriptions';

const REFUSAL = new Error('NOPERM');

function setUp({ group } = {}) {
  const sent = [];
  const reported = [];
  const failures = new Map();
  const transport = {
    async subscribe(kind, names) {
      sent.push(`${SUBSCRIBE[kind]} ${names.join(' ')}`);
      for (const name of names) if (failures.has(name)) throw failures.get(name);
    },
    unsubscribe: async (kind, names) => sent.push(`${UNSUBSCRIBE[kind]} ${names.join(' ')}`),
    group,
    isRefusal: (error) => error === REFUSAL,
    report: (error) => reported.push(error),
  };
  const subscriptions = new Subscriptions(transport);
  const heard = [];
  const listener = (message) => heard.push(message);
  const publish = (channel, message) =>
    subscriptions.deliver('message', ['message', channel, message]);
  return { subscriptions, transport, sent, reported, failures, heard, listener, publish };
}

describe('Subscriptions', () => {
  it('tells the server only of the first listener and of the last', async () => {
    const { subscriptions, sent, listener } = setUp();
    const other = () => {};
    await subscriptions.subscribe('channel', ['a', 'a'], listener);
    await subscriptions.subscribe('channel', 'a', other);
    await subscriptions.unsubscribe('channel', 'a', listener);
    assert.deepEqual(sent, ['SUBSCRIBE a']);
    await subscriptions.unsubscribe('channel', ['a', 'unknown'], other);
    assert.deepEqual(sent, ['SUBSCRIBE a', 'UNSUBSCRIBE a']);
    assert.ok(subscriptions.isEmpty);
  });

  it('takes a name as text, bytes or a number, and refuses anything else', async () => {
    const { subscriptions, sent, heard, listener, publish } = setUp();
    await subscriptions.subscribe(
      'channel',
      ['1', 1, 1n, Buffer.from('1'), Uint8Array.of(49)],
      listener,
    );
    publish('1', 'once');
    for (const name of [undefined, null, NaN, {}]) {
      await assert.rejects(subscriptions.subscribe('channel', ['b', name], listener), {
        code: 'INVALID_ARGUMENT',
      });
    }
    await assert.rejects(subscriptions.subscribe('channel', 'b'), /listener must be a function/);
    assert.deepEqual(sent, ['SUBSCRIBE 1']);
    assert.deepEqual(heard, ['once']);
  });

  it('is not misled by a Buffer that the caller uses again', async () => {
    const { subscriptions, transport, sent, listener } = setUp();
    const name = Buffer.from('a');
    await subscriptions.subscribe('channel', name, listener);
    name.write('b');
    await subscriptions.restore('channel', transport);
    assert.deepEqual(sent, ['SUBSCRIBE a', 'SUBSCRIBE a']);
  });

  it('keeps a listener that another call asked for when one call fails', async () => {
    const { subscriptions, failures, heard, listener, publish } = setUp();
    failures.set('denied', REFUSAL);
    await subscriptions.subscribe('channel', 'before', listener);
    const failing = subscriptions.subscribe(
      'channel',
      ['before', 'after', 'only', 'denied'],
      listener,
    );
    await Promise.all([
      assert.rejects(failing, REFUSAL),
      subscriptions.subscribe('channel', 'after', listener),
    ]);
    for (const channel of ['before', 'after', 'only']) publish(channel, channel);
    assert.deepEqual(heard, ['before', 'after']);
  });

  it('needs Buffers only while a listener or a name does', async () => {
    const { subscriptions, listener } = setUp();
    await subscriptions.subscribe('channel', [Buffer.from('é\ufffd'), 'a'], listener);
    assert.equal(subscriptions.needsBuffers, false);
    await subscriptions.subscribe('pattern', Buffer.of(0xff), listener);
    assert.equal(subscriptions.needsBuffers, true);
    await subscriptions.subscribe('channel', 'a', listener, true);
    await subscriptions.unsubscribe('pattern');
    assert.equal(subscriptions.needsBuffers, true);
    await subscriptions.unsubscribe('channel', 'a', listener, true);
    assert.equal(subscriptions.needsBuffers, false);
  });

  it('never hands a Buffer listener bytes that have been through text', async () => {
    const { subscriptions, heard, listener, publish } = setUp();
    await subscriptions.subscribe('channel', 'a', listener, true);
    publish('a', '\ufffd');
    publish(Buffer.from('a'), Buffer.of(0xff));
    assert.deepEqual(heard, [Buffer.of(0xff)]);
  });

  it('reports a listener that throws or rejects, and calls the next', async () => {
    const { subscriptions, reported, heard, listener, publish } = setUp();
    await subscriptions.subscribe('channel', 'a', () => assert.fail('thrown'));
    await subscriptions.subscribe('channel', 'a', async () => assert.fail('rejected'));
    await subscriptions.subscribe('channel', 'a', listener);
    publish('a', 'hello');
    await tick();
    assert.deepEqual(heard, ['hello']);
    assert.deepEqual(
      reported.map(({ message }) => message),
      ['thrown', 'rejected'],
    );
  });

  it('ignores other frames, and messages that nobody listens to', async () => {
    const { subscriptions, heard, listener, publish } = setUp();
    await subscriptions.subscribe('channel', 'a', listener);
    subscriptions.deliver('subscribe', ['subscribe', 'a', '1']);
    subscriptions.deliver('smessage', ['smessage', 'a', 'sharded']);
    publish('b', 'stray');
    assert.deepEqual(heard, []);
  });

  it('sends one command for each group that the transport makes', async () => {
    const { subscriptions, sent, listener } = setUp({
      group: (_, names) => names.map((name) => [name]),
    });
    await subscriptions.subscribe('shard', ['a', 'b'], listener);
    assert.deepEqual(sent, ['SSUBSCRIBE a', 'SSUBSCRIBE b']);
  });

  it('on restoring, drops a refused name and returns an unanswered one', async () => {
    const { subscriptions, transport, failures, reported, heard, listener, publish } = setUp();
    const names = ['denied', 'unanswered', 'fine'];
    await subscriptions.subscribe('channel', names, listener);
    failures.set('denied', REFUSAL).set('unanswered', new Error('lost'));
    assert.deepEqual(await subscriptions.restore('channel', transport), ['unanswered']);
    for (const name of names) publish(name, name);
    assert.deepEqual(heard, ['unanswered', 'fine']);
    assert.deepEqual(reported, [REFUSAL]);
  });
});
