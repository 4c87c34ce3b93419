import assert from 'node:assert/strict';
import { DEAD_CONNECTIONS, PLANNED_FAILOVER } from './deployments';
import { listBreaches, listErrors } from './report';
import { countByFault, Tally } from './tally';

describe("The soak's tally", () => {
  it('books losses, errors and pauses to their faults, and tells which break a promise', () => {
    const tally = new Tally(4);
    for (const [write, fault] of [PLANNED_FAILOVER, 'kill', PLANNED_FAILOVER, 'kill'].entries()) {
      tally.begin(fault);
      tally.acknowledge(write);
    }
    tally.reject('write', 'LOST');
    tally.reject('read', 'LOST');
    tally.reject('read', 'LOST');
    tally.pause(9000);
    tally.begin(DEAD_CONNECTIONS);
    tally.pause(5100);

    const books = structuredClone(tally);
    const figures = { books, lostByFault: countByFault(books, [0, 1, 2]) };
    const rowOf = (client): any => ({ client, deployment: 'Sentinel', figures });
    assert.deepEqual(listErrors([rowOf('keyrail'), rowOf('ioredis')]), [
      'Sentinel, keyrail, kill: 2 × read, LOST; 1 × write, LOST',
      'Sentinel, ioredis: 2 × read, LOST; 1 × write, LOST',
    ]);
    assert.deepEqual(listBreaches(['keyrail', 'keyrail-once', 'ioredis'].map(rowOf)), [
      'keyrail on Sentinel: 2 writes lost in planned failovers',
      'keyrail on Sentinel: 5.1 s to replace dead connections',
      'keyrail-once on Sentinel: 2 writes lost in planned failovers',
      'keyrail-once on Sentinel: 1 rejected writes',
      'keyrail-once on Sentinel: 5.1 s to replace dead connections',
    ]);
  });
});
