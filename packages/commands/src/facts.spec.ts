import assert from 'node:assert/strict';
import { ALL_COMMANDS } from './all';
import { ALL_FACTS } from './facts';
import { PACKS } from './shared';

function factsOf(commands: object) {
  return Object.fromEntries(
    Object.entries(commands)
      .filter(([name]) => name === name.toUpperCase())
      .map(([name, { usage, transformArguments, transformReply, documents, ...facts }]) => [
        name,
        facts,
      ]),
  );
}

describe('ALL_FACTS', () => {
  it('has the very facts of every command', () => {
    assert.deepEqual(Object.fromEntries(Object.entries(ALL_FACTS)), factsOf(ALL_COMMANDS));
    assert.deepEqual(ALL_FACTS.MSET.keys!(['MSET', 'a', '1', 'b', '2']), [1, 3]);
  });

  it('has those of every pack', () => {
    const packs = Object.entries(ALL_COMMANDS[PACKS]).map(([name, pack]) => [name, factsOf(pack)]);
    assert.deepEqual(ALL_FACTS[PACKS as never], Object.fromEntries(packs));
  });
});
