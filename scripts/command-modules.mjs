// Finds the command modules and reads their doc comments.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMMANDS_FOLDER = fileURLToPath(new URL('../packages/commands/src', import.meta.url));

const MODULE_FILE = /^([A-Z][A-Z0-9_]*)\.ts$/;
const PACK_MODULE_FILE = /^([A-Z]+\.[A-Z_]+)\.ts$/;
const DOC_COMMENT = /\/\*\*((?:(?!\*\/)[^])*?)@method ([^\n*]+)/;

/** The packs. Their commands start with the namespace in upper case, as `TOPK.ADD` does. */
const NAMESPACES = ['json', 'ft', 'ts', 'bf', 'cf', 'cms', 'topK', 'tDigest'];

function readModules(pattern) {
  const modules = [];
  const groups = readdirSync(COMMANDS_FOLDER, { withFileTypes: true });
  for (const { name: group } of groups.filter((entry) => entry.isDirectory())) {
    for (const file of readdirSync(join(COMMANDS_FOLDER, group))) {
      const name = pattern.exec(file)?.[1];
      if (!name) continue;
      const doc = DOC_COMMENT.exec(readFileSync(join(COMMANDS_FOLDER, group, file), 'utf8'));
      if (!doc) throw new Error(`${group}/${file} has no doc comment with a @method tag`);
      const summary = doc[1].replace(/\s*\n\s*\*\s*/g, ' ').trim();
      const methods = [...doc[2].trim().split(/\s+/), name.split('.').at(-1)];
      modules.push({ name, group, summary, methods });
    }
  }
  return modules.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Each module's name, group, summary and method names: those after `@method`, then its own. */
export function readCommandModules() {
  return readModules(MODULE_FILE);
}

/** Each pack's namespace, group and modules. The module in the `file` JSON.GET is named JSON_GET. */
export function readPacks() {
  const all = readModules(PACK_MODULE_FILE);
  return NAMESPACES.map((namespace) => {
    const modules = all
      .filter(({ name }) => name.startsWith(`${namespace.toUpperCase()}.`))
      .map((module) => ({ ...module, file: module.name, name: module.name.replace('.', '_') }));
    return { namespace, group: modules[0].group, modules };
  });
}
