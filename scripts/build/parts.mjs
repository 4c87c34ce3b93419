// The parts of the build for Node. Compiling code takes most of a start-up, and a program uses few
// of the groups of commands, and one kind of client. So most parts load on first use.
import { dirname, join, relative, resolve, sep } from 'node:path';
import { COMMANDS_FOLDER } from '../command-modules.mjs';
import { ROOT } from '../project.mjs';
import { ALL_COMMANDS, GROUP_SOURCES } from './command-groups.mjs';

/**
 * The stand-ins, the further entries and the chunks all follow from this table.
 *
 * A part with `functions` or `classes` is deferred: whoever imports its `module` gets a stand-in
 * with these exports, which loads it when one is called. If it is ours, it is the entry of its
 * `chunk`, and Rollup puts there what nothing else needs. A part with a `source` has that as its
 * stand-in. Of any other part, the `chunk` holds all that the module imports, but for what a part
 * further up holds.
 */
const PARTS = [
  { chunk: 'all-commands', module: '@keyrail/commands/all', source: ALL_COMMANDS },
  {
    // The table's functions would load their groups at once. A module has all of its facts.
    chunk: 'all-commands',
    module: '@keyrail/commands/facts',
    source: `export { ALL_COMMANDS as ALL_FACTS } from '@keyrail/commands/all';`,
  },
  { chunk: 'client', module: 'src/core' },
  { chunk: 'client', module: 'packages/client/src/doors/view' },
  { chunk: 'cluster', module: 'packages/cluster/src/create-cluster', functions: ['makeCluster'] },
  {
    chunk: 'sentinel',
    module: 'packages/client/src/create/create-sentinel',
    functions: ['makeSentinel'],
  },
  { chunk: 'pool', module: 'packages/client/src/create/create-pool', functions: ['makePool'] },
  { chunk: 'link-pool', module: 'packages/client/src/pool/link-pool', classes: ['LinkPool'] },
  { chunk: 'cache', module: 'packages/client/src/cache/cache', classes: ['Cache'] },
  { chunk: 'once', module: 'packages/client/src/once/cover-writes', functions: ['coverWrites'] },
  { chunk: 'inquiry', module: 'packages/client/src/wait/inquiry', functions: ['inquire'] },
  { chunk: 'legacy-view', module: 'packages/compat/src/legacy/open-view', functions: ['openView'] },
  { module: 'node:crypto', functions: ['createHash', 'randomBytes'] },
  { module: 'generic-pool', functions: ['createPool'] },
  { module: 'yallist', classes: ['Yallist', 'Node'] },
  { module: 'cluster-key-slot', functions: ['default'] },
];

const isDeferred = ({ functions, classes }) => Boolean(functions ?? classes);
const fileOf = ({ module }) => join(ROOT, `${module}.ts`);
const groupId = (group) => `commands/${group}`;

/** Its path is relative to dist/lib. Some are called for every key, so it requires only once. */
function toStandIn({ module, chunk, functions = [], classes = [] }) {
  const loaded = `(loaded ??= require('${chunk ? `./${chunk}.js` : module}'))`;
  const forward = (name) =>
    name === 'default'
      ? `export default (argument) => ${loaded}(argument);`
      : `export const ${name} = (...args) => ${loaded}.${name}(...args);`;
  const construct = (name) =>
    `export function ${name}(...args) { return new ${loaded}.${name}(...args); }`;
  return ['let loaded;', ...functions.map(forward), ...classes.map(construct)].join('\n');
}

/** The modules that are no files, under the specifiers that they answer to. */
const SOURCES = new Map([
  ...PARTS.filter(isDeferred).map((part) => [part.module, toStandIn(part)]),
  ...PARTS.filter(({ source }) => source).map(({ module, source }) => [module, source]),
  ...[...GROUP_SOURCES].map(([group, source]) => [groupId(group), source]),
]);

/** More entries for Rollup: one for each of our parts that loads on first use. */
export const DEFERRED_ENTRIES = Object.fromEntries([
  ...PARTS.filter((part) => isDeferred(part) && part.chunk).map((part) => [
    part.chunk,
    fileOf(part),
  ]),
  ...[...GROUP_SOURCES.keys()].map((group) => [groupId(group), groupId(group)]),
]);

const fromFolder = (folder, path) => relative(folder, path).replaceAll(sep, '/');

/** The Rollup plugin that puts the stand-ins in. */
export const standIns = {
  name: 'stand-ins',
  resolveId(specifier, importer) {
    const isRelative = importer && specifier.startsWith('.');
    const module = isRelative ? fromFolder(ROOT, resolve(dirname(importer), specifier)) : specifier;
    return SOURCES.has(module) ? `\0${module}` : null;
  },
  load: (id) => (id.startsWith('\0') ? SOURCES.get(id.slice(1)) : null),
};

/** A command module and its helpers go with their group, whoever imports them. */
function groupChunkOf(id) {
  if (id.startsWith(`\0${groupId('')}`)) return id.slice(1);
  if (!id.startsWith(COMMANDS_FOLDER + sep)) return undefined;
  const path = fromFolder(COMMANDS_FOLDER, id);
  if (/^index\.ts$|(^|\/)constants\.ts$/.test(path)) return groupId('shared');
  return path.includes('/') ? groupId(path.split('/')[0]) : undefined;
}

function placeImports(getModuleInfo) {
  const chunks = new Map();
  function place(id, chunk) {
    const { isExternal, importedIds } = getModuleInfo(id);
    if (isExternal || chunks.has(id) || groupChunkOf(id)) return;
    chunks.set(id, chunk);
    for (const imported of importedIds) place(imported, chunk);
  }
  for (const part of PARTS.filter((it) => !isDeferred(it))) {
    const roots = part.source ? [`\0${part.module}`] : getModuleInfo(fileOf(part)).importedIds;
    for (const id of roots) place(id, part.chunk);
  }
  return chunks;
}

let placed;

/** Rollup's `manualChunks`. Rollup places what this does not. */
export function chunkOf(id, { getModuleInfo }) {
  placed ??= placeImports(getModuleInfo);
  return groupChunkOf(id) ?? placed.get(id);
}
