// In the build for Node, each group of commands is a file, which loads when one of them is first used.
import { join } from 'node:path';
import { COMMANDS_FOLDER, readCommandModules, readPacks } from '../command-modules.mjs';

const GROUPS = new Map();
for (const module of readCommandModules()) {
  GROUPS.set(module.group, [...(GROUPS.get(module.group) ?? []), module]);
}

const PACKS = readPacks();

const describe = (modules) => modules.map(({ methods }) => methods.join(' ')).join(',');

/** Stands in for `@keyrail/commands/all`. */
export const ALL_COMMANDS = `import { PACKS } from '@keyrail/commands';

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

const pathOf = ({ group, name, file = name }) =>
  JSON.stringify(join(COMMANDS_FOLDER, group, `${file}.ts`));

/** For each group, the source of its entry. That exports its modules, or its packs' tables of methods. */
export const GROUP_SOURCES = new Map();

const add = (group, lines) =>
  GROUP_SOURCES.set(group, [GROUP_SOURCES.get(group), ...lines].join('\n'));

for (const [group, modules] of GROUPS) {
  add(
    group,
    modules.map((module) => `export * as ${module.name} from ${pathOf(module)};`),
  );
}

for (const { namespace, group, modules } of PACKS) {
  const toMembers = ({ name, methods }) => methods.map((method) => `${method}: ${name}`);
  add(group, [
    ...modules.map((module) => `import * as ${module.name} from ${pathOf(module)};`),
    `export const ${namespace} = { ${modules.flatMap(toMembers).join(', ')} };`,
  ]);
}
