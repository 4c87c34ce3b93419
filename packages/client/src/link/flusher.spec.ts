import assert from 'node:assert/strict';
import { Duplex } from 'node:stream';
import { mock } from 'node:test';
import { readyClient } from '@keyrail/test-utils';
import { Connection } from '../connection/connection';

/** How many commands each write holds, when `count` of them are issued in one tick. */
async function batchesOf(count: number) {
  const batches: number[] = [];
  const record = (socket: Duplex, text: string) => {
    const pings = text.split('PING').length - 1;
    batches.push(pings);
    socket.push('+PONG\r\n'.repeat(pings));
  };
  const connector = () =>
    new Duplex({
      read() {},
      writev(pieces, done) {
        record(this, pieces.map(({ chunk }) => chunk).join(''));
        done();
      },
    });
  const { client } = await readyClient({ socket: { connector } });
  await Promise.all(Array.from({ length: count }, () => client.ping()));
  // The first is the handshake.
  return batches.slice(1);
}

describe("the writes of a tick's commands", () => {
  // No reply is read within a tick, so on a busy machine the server would count as silent halfway.
  beforeEach(() => void mock.getter(Connection.prototype, 'isSilent', () => false));
  afterEach(() => mock.restoreAll());

  it('are one if the commands are few', async () => {
    assert.deepEqual(await batchesOf(31), [31]);
  });

  it('start early if they are many, and each takes half of what is unsettled', async () => {
    assert.deepEqual(await batchesOf(1000), [32, 32, 64, 128, 256, 488]);
  });
});
