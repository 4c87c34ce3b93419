import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { isFloat32Array, vectorBytes } from './vector';

describe('vectorBytes', () => {
  it('writes little-endian floats', () => {
    assert.equal(vectorBytes(Float32Array.of(1, -2.5)).toString('hex'), '0000803f000020c0');
  });

  it('takes only what a view shows', () => {
    const view = Float32Array.of(7, 1, -2.5, 7).subarray(1, 3);
    assert.equal(vectorBytes(view).toString('hex'), '0000803f000020c0');
  });

  it('copies', () => {
    const vector = Float32Array.of(1);
    const bytes = vectorBytes(vector);
    vector[0] = 2;
    assert.equal(bytes.readFloatLE(), 1);
  });
});

describe('isFloat32Array', () => {
  it('knows one from another realm', () => {
    assert.ok(isFloat32Array(runInNewContext('new Float32Array(1)')));
  });

  it('takes nothing else for one', () => {
    const others = [new Float64Array(1), Buffer.alloc(4), [1], 'Float32Array', null];
    assert.deepEqual(others.filter(isFloat32Array), []);
  });
});
