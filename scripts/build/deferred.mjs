// What the build for Node loads on first use. Compiling code takes most of a start-up, and a
// program uses few of the groups of commands, and one kind of client.
import { dirname, join, resolve } from 'node:path';
import { COMMANDS_FOLDER, readCommandModules, readPacks } from '../command-modules.mjs';
import { ROOT } from '../project.mjs';

const GROUPS = new Map();
for (const module of readCommandModules()) {
  GROUPS.set(module.group, [...(GROUPS.get(module.group) ?? []), module]);
}

const PACKS = readPacks();

const forward = (name, from) =>
  `export const ${name} = (...args) => require('${from}').${name}(...args);`;

const forwardClass = (name, from) =>
  `export function ${name}(...args) { return new (require('${from}').${name})(...args); }`;

const describe = (modules) => modules.map(({ methods }) => methods.join(' ')).join(',');

const ALL_COMMANDS = `import { PACKS } from '@keyrail/commands';

// With no prototype it starts as a hash table, which is much quicker to fill.
export const ALL_COMMANDS = Object.create(null);

// A module's method names end with its own name.
function addGroup(load, modules) {
  let group;
  for (const module of modules.split(',')) {
    const methods = module.split(' ');
    const name = methods[methods.length - 1];
    const property = { get: () => (group ??= load())[name], enumerable: true };
    for (const method of methods) Object.defineProperty(ALL_COMMANDS, method, property);
  }
}

${[...GROUPS].map(([group, modules]) => `addGroup(() => require('./commands/${group}.js'), '${describe(modules)}');`).join('\n')}

ALL_COMMANDS[PACKS] = {
${PACKS.map(({ namespace, group }) => `  get ${namespace}() { return require('./commands/${group}.js').${namespace}; },`).join('\n')}
};
`;

/** Stand-ins, under the specifiers that they replace. Their paths are relative to dist/lib. */
const MODULES = {
  'node:crypto': forward('createHash', 'node:crypto'),
  'generic-pool': forward('createPool', 'generic-pool'),
  yallist: ['Yallist', 'Node'].map((name) => forwardClass(name, 'yallist')).join('\n'),
  'cluster-key-slot': `let calculateSlot;
export default (key) => (calculateSlot ??= require('cluster-key-slot'))(key);`,
  '@keyrail/commands/all': ALL_COMMANDS,
  // The table's functions would load their groups at once. A module has all of its facts.
  '@keyrail/commands/facts': `export { ALL_COMMANDS as ALL_FACTS } from '@keyrail/commands/all';`,
};

/** More entries for Rollup: one for each part that is loaded on first use. */
export const DEFERRED_ENTRIES = {};

/** The stand-in for each source file that has a factory. */
const FACTORIES = new Map();

for (const [entry, name, file, toStandIn = forward] of [
  ['cluster', 'makeCluster', 'packages/cluster/src/create-cluster'],
  ['sentinel', 'makeSentinel', 'packages/client/src/create/create-sentinel'],
  ['pool', 'makePool', 'packages/client/src/create/create-pool'],
  ['link-pool', 'LinkPool', 'packages/client/src/pool/link-pool', forwardClass],
  ['legacy-view', 'openView', 'packages/compat/src/legacy/open-view'],
]) {
  FACTORIES.set(join(ROOT, file), `factory:${entry}`);
  MODULES[`factory:${entry}`] = toStandIn(name, `./${entry}.js`);
  DEFERRED_ENTRIES[entry] = join(ROOT, `${file}.ts`);
}

for (const [group, modules] of GROUPS) {
  const toExport = ({ name }) =>
    `export * as ${name} from ${JSON.stringify(join(COMMANDS_FOLDER, group, `${name}.ts`))};`;
  MODULES[`group:${group}`] = modules.map(toExport).join('\n');
  DEFERRED_ENTRIES[`commands/${group}`] = `group:${group}`;
}

// The entry of a pack's group exports the pack's table of methods.
for (const { namespace, group, modules } of PACKS) {
  const toImport = ({ name, file }) =>
    `import * as ${name} from ${JSON.stringify(join(COMMANDS_FOLDER, group, `${file}.ts`))};`;
  const toMembers = ({ name, methods }) => methods.map((method) => `${method}: ${name}`);
  MODULES[`group:${group}`] = `${MODULES[`group:${group}`] ?? ''}
${modules.map(toImport).join('\n')}
export const ${namespace} = { ${modules.flatMap(toMembers).join(', ')} };`;
  DEFERRED_ENTRIES[`commands/${group}`] = `group:${group}`;
}

export const defer = {
  name: 'defer',
  resolveId(specifier, importer) {
    const id = (importer && FACTORIES.get(resolve(dirname(importer), specifier))) ?? specifier;
    return id in MODULES ? `\0${id}` : null;
  },
  load: (id) => (id.startsWith('\0') ? MODULES[id.slice(1)] : null),
};
