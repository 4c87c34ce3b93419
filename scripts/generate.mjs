// Writes the indexes, the facts and the reference of the command modules. With --check it fails if
// one is stale.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FACTS_FILE, toFacts } from './command-facts.mjs';
import { COMMANDS_FOLDER, readCommandModules, readPacks } from './command-modules.mjs';
import { toPages } from './command-pages.mjs';
import { toCommandGroups, toCommandTable } from './command-table.mjs';
import { readPackGroups, toPackTable } from './pack-table.mjs';
import { keepCurrent, ROOT } from './project.mjs';

const HEADER = '// Written by `npm run generate` from the command modules. Do not edit.\n';

const modules = readCommandModules();
const packs = readPacks();
const property = (name) => (/^\w+$/.test(name) ? name : `'${name}'`);
const lines = (items, format) => items.map(format).join('\n');
const methodsOf = (table) =>
  table.flatMap((module) =>
    module.methods.map((method) => ({ ...module, method: property(method) })),
  );

const toIndex = (table) =>
  lines(table, ({ name, group, file = name }) => `export * as ${name} from './${group}/${file}';`);
const toTypes = (table) =>
  lines(
    methodsOf(table),
    ({ name, method, summary }) => `  /** ${summary} */\n  ${method}: typeof modules.${name};`,
  );
const toValues = (table) =>
  lines(methodsOf(table), ({ name, method }) => `  ${method}: modules.${name},`);

const typeOf = (namespace) => `${namespace[0].toUpperCase()}${namespace.slice(1)}Pack`;
const toPack = ({ namespace, modules: table }) => `export interface ${typeOf(namespace)} {
${toTypes(table)}
}

const ${namespace}: ${typeOf(namespace)} = {
${toValues(table)}
};
`;

const PAGES_FOLDER = join(ROOT, 'docs/commands');
const commandGroups = toCommandGroups(modules);
const packGroups = readPackGroups(packs);
const pages = toPages([...commandGroups, ...packGroups]);

const files = {
  ...Object.fromEntries([...pages].map(([page, text]) => [join(PAGES_FOLDER, page), text])),
  [join(ROOT, 'docs/commands.md')]: toCommandTable(commandGroups, packGroups),
  [join(ROOT, 'docs/module-commands.md')]: await toPackTable(packGroups),
  [FACTS_FILE]: `${HEADER}
${await toFacts(modules, packs)}`,
  [join(COMMANDS_FOLDER, 'modules.ts')]: `${HEADER}
${toIndex(modules)}
`,
  [join(COMMANDS_FOLDER, 'all.ts')]: `${HEADER}
import * as modules from './modules';
import { ALL_PACKS, type AllPacks } from './packs';
import { PACKS } from './shared';

export type { AllPacks };

/** Every command, under each of its method names. */
export interface AllCommands {
  [PACKS]: AllPacks;
${toTypes(modules)}
}

export const ALL_COMMANDS: AllCommands = {
  [PACKS]: ALL_PACKS,
${toValues(modules)}
};
`,
  [join(COMMANDS_FOLDER, 'pack-modules.ts')]: `${HEADER}
${toIndex(packs.flatMap((pack) => pack.modules))}
`,
  [join(COMMANDS_FOLDER, 'packs.ts')]: `${HEADER}
import * as modules from './pack-modules';

${lines(packs, toPack)}
/** The commands of the server modules, each pack under its namespace. */
export interface AllPacks {
${lines(packs, ({ namespace }) => `  ${namespace}: ${typeOf(namespace)};`)}
}

export const ALL_PACKS: AllPacks = { ${packs.map(({ namespace }) => namespace).join(', ')} };
`,
};

for (const [path, text] of Object.entries(files)) keepCurrent(path, text, 'npm run generate');

for (const page of readdirSync(PAGES_FOLDER)) {
  if (pages.has(page) || !page.endsWith('.md')) continue;
  if (process.argv.includes('--check')) {
    console.error(`docs/commands/${page} is the page of no group: run npm run generate`);
    process.exitCode = 1;
  } else {
    rmSync(join(PAGES_FOLDER, page));
  }
}
