// A report's fields grow with each version of a server. Its reply keeps them all, and declares them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { eachFlavor, NEWEST_FLAVORS, readyClient, startServer } from '@keyrail/test-utils';
import { RESP_TYPES } from 'keyrail';
import * as modules from './modules';

const GIVEN = [
  'XADD stream 1-1 name value',
  'XGROUP CREATE stream group 0',
  'XREADGROUP GROUP group reader STREAMS stream >',
  'ACL SETUSER alice (+get)',
];

/** The module, under its folder, and the call. */
const REPORTS = [
  ['acl/ACL_GETUSER', 'alice'],
  ['acl/ACL_LOG'],
  ['connection/CLIENT_TRACKINGINFO'],
  ['connection/HELLO'],
  ['server/MEMORY_STATS'],
  ['server/MODULE_LIST'],
  ['scripting/FUNCTION_STATS'],
  ['stream/XINFO_CONSUMERS', 'stream', 'group'],
  ['stream/XINFO_GROUPS', 'stream'],
  ['stream/XINFO_STREAM', 'stream'],
  ['stream/XINFO_STREAM_FULL', 'stream'],
];

/** The names of all properties, at any depth. */
function namesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [
    ...(Array.isArray(value) ? [] : Object.keys(value)),
    ...Object.values(value).flatMap(namesIn),
  ];
}

/** The source of a module and of the shared files that may hold its types. */
function sourceOf(path) {
  const files = [`${path}.ts`, 'server/shared.ts', 'stream/shared.ts'];
  return files.map((file) => readFileSync(join(__dirname, file), 'utf8')).join('');
}

describe("a report's reply", () => {
  eachFlavor(NEWEST_FLAVORS, (flavor) => {
    it('keeps and declares every field', async () => {
      const server = await startServer({ flavor });
      for (const command of GIVEN) await server.call(...command.split(' '));
      await assert.rejects(server.call('AUTH', 'alice', 'wrong'));
      const { client } = await readyClient({ url: server.url, RESP: 3 });
      const asObjects = client.withTypeMapping({ [RESP_TYPES.MAP]: Object });

      const faults = [];
      for (const [path, ...call] of REPORTS) {
        const name = basename(path);
        const kept = new Set(namesIn(await client[name](...call)));
        const sent = namesIn(
          await asObjects.sendCommand(modules[name].transformArguments(...call)),
        );
        assert.notDeepEqual(sent, []);
        const source = sourceOf(path);
        // The names of databases and of scripting engines are data.
        for (const field of sent.filter((each) => !/^(db\.\d+|LUA)$/.test(each))) {
          if (!kept.has(field)) faults.push(`${name} drops ${field}`);
          if (!new RegExp(` '?${field}'?\\??: `).test(source))
            faults.push(`${name} does not declare ${field}`);
        }
      }
      assert.deepEqual(faults, []);
    });
  });
});
