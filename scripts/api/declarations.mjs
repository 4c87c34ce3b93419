// The built declarations, as the compiler sees them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ts } from '../build/compile.mjs';
import { ASSIGNED_ENTRIES, exportsPath, ROOT } from '../project.mjs';

const DIST = join(ROOT, 'dist');
const paths = readdirSync(DIST, { recursive: true })
  .filter((file) => file.endsWith('.d.ts') && !ASSIGNED_ENTRIES.includes(file.slice(0, -5)))
  .map((file) => join(DIST, file));
const program = ts.createProgram(paths, {
  strict: true,
  module: ts.ModuleKind.Node16,
  types: ['node'],
  lib: ['lib.es2023.d.ts'],
});
export const checker = program.getTypeChecker();
export const statements = paths.flatMap((path) => [...program.getSourceFile(path).statements]);

export const specifierOf = (entry) => (entry === 'index' ? 'keyrail' : `keyrail/${entry}`);
export const isOurs = (node) => join(node.getSourceFile().fileName).startsWith(DIST);
export const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
export const exportsOf = (node) => checker.getExportsOfModule(checker.getSymbolAtLocation(node));
export const exportsOfEntry = (entry) =>
  exportsOf(program.getSourceFile(join(DIST, `${exportsPath(entry)}.d.ts`)));

/** The words in lines of at most 100 characters. */
export const wrap = (words) =>
  words
    .join(' ')
    .replace(/(.{1,100})(?: |$)/g, '$1\n')
    .trimEnd();
