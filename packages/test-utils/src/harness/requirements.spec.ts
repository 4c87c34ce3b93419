import assert from 'node:assert/strict';
import { flavorsFor, newestOf } from './requirements';
import { documentedRequirements } from './subjects';

describe('the servers of a case', () => {
  it('count Valkey as Redis 7.2, unless its own version is given', () => {
    assert.deepEqual(flavorsFor({ since: '7.2' }), [
      'redis-8.0',
      'valkey-8.1',
      'redis-8.8',
      'valkey-9.1',
    ]);
    assert.deepEqual(flavorsFor({ since: '8.4' }), ['redis-8.8']);
    assert.deepEqual(flavorsFor({ since: '8.4', valkey: '9.1' }), ['redis-8.8', 'valkey-9.1']);
    assert.deepEqual(flavorsFor({ since: '9.0', only: 'valkey' }), ['valkey-9.1']);
  });

  it("meet both the case's requirements and those in the module's doc comment", () => {
    const of = (name, spec = {}) => flavorsFor(documentedRequirements(name), spec);
    assert.equal(of('GET').length, 6);
    assert.deepEqual(of('HEXPIRE'), ['redis-8.0', 'redis-8.8', 'valkey-9.1']);
    assert.deepEqual(of('HEXPIRE', { only: 'valkey' }), ['valkey-9.1']);
    assert.deepEqual(of('SCRIPT_SHOW'), ['valkey-8.1', 'valkey-9.1']);
  });

  it('have a newest of each product', () => {
    assert.deepEqual(newestOf(flavorsFor()), ['redis-8.8', 'valkey-9.1']);
  });
});
