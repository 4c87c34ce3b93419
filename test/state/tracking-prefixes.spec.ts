import assert from 'node:assert/strict';
import { eachKind, EVERY_KIND } from './subjects';

describe('The prefixes of CLIENT TRACKING', () => {
  eachKind(EVERY_KIND, [3], (subject) => {
    const BCAST = ['ON', 'BCAST'];
    const prefix = (name: string) => [...BCAST, 'PREFIX', name];

    for (const [title, calls, expected] of [
      ['add up', [prefix('a:'), [...prefix('b:'), 'PREFIX', 'c:'], prefix('d:')], 'a:,b:,c:,d:'],
      ['may be any word', [prefix('prefix'), prefix('on'), prefix('z')], 'on,prefix,z'],
      ['end with OFF', [prefix('a:'), ['OFF'], prefix('b:')], 'b:'],
      ['give way to all keys', [prefix('a:'), BCAST], ''],
    ] as const) {
      it(`${title}, across a reconnect`, async () => {
        const client = await subject.connect();
        const send = (...args) =>
          subject.kind === 'cluster'
            ? client.sendCommand('a', false, ['CLIENT', ...args])
            : client.sendCommand(['CLIENT', ...args]);
        for (const call of calls) await send('TRACKING', ...call);
        await subject.reconnect(client);
        const info = await send('TRACKINGINFO');
        assert.equal(String((info.prefixes ?? info.at(-1)).sort()), expected);
      });
    }
  });
});
