import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { eachFlavor, FLAVORS, NEWEST_FLAVORS, sharedServer } from '@keyrail/test-utils';
import { createClient } from 'keyrail';
import { createClient as createRedis6 } from 'redis';
import { createClient as createRedis4 } from 'redis4';
import * as modules from './modules';
import type { Command } from './shared';
import { commandsOf } from './testing/catalog';

/** What the servers list but no method sends, and why. */
const COMMANDS_WITHOUT_METHOD = {
  'only prints help for a person at a terminal': /\|help$/,
  'is spoken between servers': /^(p?sync|replconf|cluster\|syncslots)$/,
  "is a hook for the server's own tests": /^pf(debug|selftest)$/,
  'would put replies out of step with their commands': /^client\|reply$/,
  'is sent by multi().exec()': /^exec$/,
};

const MODULES = Object.entries<Command>(modules);
const VERSION =
  /Since (Redis|Valkey) [\d.]+( and Valkey [\d.]+)?(; not run against a real server)?\.$/;

function needsMethod({ name }) {
  return !Object.values(COMMANDS_WITHOUT_METHOD).some((pattern) => pattern.test(name));
}

function methodsOf(client: object) {
  const names = new Set<string>();
  for (let link = Object.getPrototypeOf(client); link; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) names.add(name);
  }
  return [...names];
}

describe('the set of commands', () => {
  const client = createClient();
  const lacks = (method: string) => typeof client[method] !== 'function';

  eachFlavor([...FLAVORS, ...NEWEST_FLAVORS], (flavor) => {
    it('has a method for every command', async () => {
      const commands = (await commandsOf(await sharedServer(flavor))).filter(needsMethod);
      assert.ok(commands.length > 300);
      assert.deepEqual(
        commands
          .map(({ method }) => method)
          .filter(lacks)
          .sort(),
        [],
      );
    });

    it('flags as read-only exactly what the server does, and caches nothing that varies', async () => {
      const faults: string[] = [];
      for (const { method, flags, tips } of await commandsOf(await sharedServer(flavor))) {
        if (method in modules && (modules[method].readOnly ?? false) !== flags.includes('readonly'))
          faults.push(`${method} has the wrong readOnly`);
        if (!tips.includes('nondeterministic_output')) continue;
        for (const [variant, { cacheable }] of MODULES) {
          // SRANDMEMBER_COUNT sends SRANDMEMBER.
          if (cacheable && `${variant}_`.startsWith(`${method}_`))
            faults.push(`${variant} is cacheable`);
        }
      }
      assert.deepEqual(faults, []);
    });
  });

  it('makes no exception that is not needed', async () => {
    const commands = await commandsOf(await sharedServer());
    for (const pattern of Object.values(COMMANDS_WITHOUT_METHOD)) {
      const excepted = commands.filter(({ name }) => pattern.test(name));
      assert.notDeepEqual(excepted, [], `The server has no ${pattern}`);
      assert.deepEqual(
        excepted.filter(({ method }) => !lacks(method)),
        [],
      );
    }
  });

  for (const [version, createPeer] of [
    ['6.4', createRedis6],
    ['4.7', createRedis4],
  ] as const) {
    it(`has every command method of node-redis ${version}, in both spellings`, () => {
      // A command is what node-redis has in upper case; its other spelling differs only in form.
      const bare = (method: string) => method.replace(/[-_]/g, '').toUpperCase();
      // Its internals, and its class Multi, are no commands.
      const methods = methodsOf(createPeer()).filter((method) => !/^(_|Multi$)/.test(method));
      const commands = new Set(
        methods.filter((method) => method === method.toUpperCase()).map(bare),
      );
      assert.ok(commands.size > 300);
      assert.deepEqual(
        methods.filter((method) => commands.has(bare(method)) && lacks(method)),
        [],
      );
    });
  }
});

describe('every command module', () => {
  const files = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
    .filter((file) => /^[A-Z][A-Z\d_]*\.ts$/.test(basename(file)))
    .map((file) => join(__dirname, file));
  const nameOf = (file: string) => basename(file, '.ts');
  const offenders = (offends: (module: Command) => unknown) =>
    MODULES.filter(([, module]) => offends(module)).map(([name]) => name);

  it('is in the index, under a name of its own', () => {
    assert.deepEqual(files.map(nameOf).sort(), Object.keys(modules).sort());
  });

  it('has a spec beside it', () => {
    assert.deepEqual(
      files.filter((file) => !existsSync(file.replace(/ts$/, 'spec.ts'))).map(nameOf),
      [],
    );
  });

  it('has a usage', () => {
    assert.deepEqual(
      offenders(({ usage }) => usage === undefined),
      [],
    );
  });

  it('ends its doc comment with the version that it needs', () => {
    const summaryOf = (file: string) =>
      readFileSync(file, 'utf8')
        .split('@method')[0]
        .replace(/\s*\n\s*\*\s*/g, ' ')
        .trim();
    assert.deepEqual(files.filter((file) => !VERSION.test(summaryOf(file))).map(nameOf), []);
  });

  it('is cacheable only if it reads keys, at once and without a cursor', () => {
    assert.deepEqual(
      offenders(
        ({ cacheable, readOnly, keys, blockFor, cursor }) =>
          cacheable && (!readOnly || !keys || blockFor || cursor),
      ),
      [],
    );
  });
});
