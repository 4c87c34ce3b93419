// The table of the commands' facts, for a view that sends raw arguments and so needs no module whole.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { require } from 'tsx/cjs/api';
import { COMMANDS_FOLDER } from './command-modules.mjs';

export const FACTS_FILE = join(COMMANDS_FOLDER, 'facts.ts');

/** What a module exports for its method, and for that method's type. */
const NO_FACTS = ['usage', 'transformArguments', 'transformReply', 'documents'];

/** For each function that is a fact, the first module that has it: `modules.APPEND.keys`. */
const references = new Map();

/** A module's facts as an object literal. A bundler takes a function without the rest of its module. */
function toLiteral({ name, group, file = name }, index) {
  const module = require(join(COMMANDS_FOLDER, group, `${file}.ts`), import.meta.url);
  const facts = Object.entries(module).filter(([fact]) => !NO_FACTS.includes(fact));
  const toMember = ([fact, value]) => {
    if (typeof value !== 'function') return `${fact}: ${JSON.stringify(value)}`;
    if (!references.has(value)) references.set(value, `${index}.${name}.${fact}`);
    return `${fact}: ${references.get(value)}`;
  };
  return `{ ${facts.map(toMember)} }`;
}

/** A call of `byName`, with a row for each set of facts. */
function toTable(modules, index) {
  const rows = new Map();
  for (const module of modules) {
    const facts = toLiteral(module, index);
    const names = module.methods.filter((method) => method === method.toUpperCase());
    rows.set(facts, [...(rows.get(facts) ?? []), ...names]);
  }
  return `byName([${[...rows].map(([facts, names]) => `[${facts}, '${names.join(' ')}']`)}])`;
}

export async function toFacts(modules, packs) {
  const source = `import * as modules from './modules';
import * as packs from './pack-modules';
import { PACKS, type CommandFacts } from './shared';

type Table = Record<string, CommandFacts>;

function byName(rows: [CommandFacts, string][]): Table {
  return Object.fromEntries(
    rows.flatMap(([facts, names]) => names.split(' ').map((name) => [name, facts])),
  );
}

/** \`ALL_COMMANDS\` with only the facts of each module, and only the upper-case names. */
export const ALL_FACTS: Table = {
  ...${toTable(modules, 'modules')},
  [PACKS]: {${packs.map((pack) => `${pack.namespace}: ${toTable(pack.modules, 'packs')}`)}},
};`;
  return format(source, { ...(await resolveConfig(FACTS_FILE)), filepath: FACTS_FILE });
}
