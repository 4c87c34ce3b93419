// The command specs as a whole, against the servers' own COMMAND DOCS. That every command has a
// method is checked beside the modules, in `all.spec.ts`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { NEWEST_FLAVORS } from '../binaries';
import { coverage } from '../describe-command';
import { eachFlavor } from '../each-flavor';
import { sharedServer } from '../server';
import { flavorsFor } from './requirements';
import { commandFiles, documentedRequirements } from './subjects';

/** The only module at hand, RediSearch 1.2, is loaded on Redis 7.0. */
const NOT_RUN = /^module[ _](load|loadex|unload)$/i;

/** Loads the specs that this run does not have, for what they declare and not to run them. */
function loadSpecs() {
  const load = createRequire(__filename);
  const suite = describe.skip('the command specs', () => {
    for (const file of commandFiles().values()) load(file.replace(/ts$/, 'spec.ts'));
  });
  suite.parent.suites.pop();
}

const toObject = (flat = []) =>
  Object.fromEntries(flat.flatMap((name, at) => (at % 2 === 0 ? [[name, flat[at + 1]]] : [])));

function tokensOf({ token, arguments: nested = [] }) {
  return [token ?? [], nested.map(toObject).flatMap(tokensOf)].flat();
}

/** Each of the server's commands that a spec sends, with its option tokens and the specs' cases. */
async function commandsWithCases(flavor) {
  const server = await sharedServer(flavor);
  const all = Object.entries(toObject(await server.call('COMMAND', 'DOCS')))
    .flatMap((entry) => [entry, ...Object.entries(toObject(toObject(entry[1]).subcommands))])
    .map(([name, docs]) => ({ name: name.toLowerCase().replace('|', ' '), docs: toObject(docs) }))
    .filter(({ docs }) => !docs.subcommands);
  const calls = [...coverage.values()].flatMap(({ sent, flavors }) =>
    sent.map((words) => ({ line: ` ${words.join(' ').toLowerCase()} `, flavors })),
  );
  return all
    .map(({ name, docs }) => ({
      name,
      tokens: [...new Set(tokensOf(docs))],
      calls: calls.filter(({ line }) => line.startsWith(` ${name} `)),
    }))
    .filter((command) => command.calls.length > 0);
}

describe('the command specs', () => {
  before(function () {
    this.timeout(120_000);
    loadSpecs();
  });

  eachFlavor(NEWEST_FLAVORS, (flavor) => {
    it('send every option of every command', async () => {
      const commands = await commandsWithCases(flavor);
      assert.ok(commands.length > 300);
      const missing = commands.flatMap(({ name, tokens, calls }) => {
        const sent = calls.map(({ line }) => line.slice(name.length + 1)).join('');
        // MIGRATE's empty key is documented as a token of two quotes.
        const unsent = tokens.filter(
          (token) => !sent.includes(` ${token.toLowerCase().replace('""', '')} `),
        );
        return unsent.length > 0 ? [`${name}: ${unsent.join(' ')}`] : [];
      });
      assert.deepEqual(missing.sort(), []);
    });

    it('run every command on the server', async () => {
      const notRun = (await commandsWithCases(flavor))
        .filter(({ calls }) => !calls.some(({ flavors }) => flavors.has(flavor)))
        .map(({ name }) => name);
      assert.deepEqual(
        notRun.filter((name) => !NOT_RUN.test(name)),
        [],
      );
    });
  });

  it('run every module on all servers that its doc comment promises', () => {
    const missing = [...commandFiles().keys()].flatMap((name) =>
      flavorsFor(documentedRequirements(name))
        .filter((flavor) => !NOT_RUN.test(name) && !coverage.get(name).flavors.has(flavor))
        .map((flavor) => `${name} on ${flavor}`),
    );
    assert.deepEqual(missing, []);
  });

  it('are as docs/commands.md says', () => {
    const table = readFileSync(join(__dirname, '../../../../docs/commands.md'), 'utf8');
    const said = Array.from(table.matchAll(/`(\w+)` \|.*\| (real server|arguments) \|$/gm), (row) =>
      row.slice(1),
    );
    const truth = Array.from(commandFiles().keys(), (name) => [
      name,
      coverage.get(name).flavors.size > 0 ? 'real server' : 'arguments',
    ]);
    assert.deepEqual(Object.fromEntries(said), Object.fromEntries(truth));
  });
});
