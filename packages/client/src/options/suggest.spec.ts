import assert from 'node:assert/strict';
import { CLIENT_OPTIONS } from './names';
import { closest, warnUnknownOptions } from './suggest';
import { warningsOf } from './testing/warnings';

describe('the option that was probably meant', () => {
  for (const [name, meant] of Object.entries({
    pasword: 'password',
    databse: 'database',
    prot: 'port',
    readOnly: 'readonly',
    key_prefix: 'keyPrefix',
    prefix: 'keyPrefix',
    user: 'username',
    pingIntervalMs: 'pingInterval',
    colour: undefined,
    x: undefined,
  })) {
    it(`is ${meant} for ${name}`, () => assert.equal(closest(name, CLIENT_OPTIONS), meant));
  }

  it('is named in one warning, which shows no value', () => {
    const given = { sise: 'hunter2', LIMIT: 1, age: 1, size: 1, no: undefined, 'a:hunter2@b': 1 };
    const spellings = { limit: 'size', age: 'Nothing expires' };
    const warn = () => warnUnknownOptions(given, ['size'], { path: 'box.', spellings });
    assert.deepEqual(
      warningsOf(() => [warn(), warn()]),
      [
        'The option box.sise is unknown, and ignored. Did you mean size?',
        'The option box.LIMIT is unknown, and ignored. Did you mean size?',
        'The option box.age is unknown, and ignored. Nothing expires',
        'The option box.(hidden) is unknown, and ignored',
      ],
    );
  });
});
