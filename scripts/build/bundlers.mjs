// The build behind the `module` condition: an ES module for each source file, so that a bundler
// can leave out whatever a program does not reach.
import { join } from 'node:path';
import { rollup } from 'rollup';
import { ENTRIES, ROOT, write } from '../project.mjs';
import { convertCommonJs } from './commonjs.mjs';
import { ENTRY_FILES, readSources } from './sources.mjs';

const toFileName = ({ name }) => `${name.replace(/^packages\/(\w+)\/src\//, '$1/')}.mjs`;

export async function buildForBundlers(dist) {
  const dir = join(dist, 'esm');
  const bundle = await rollup(readSources({ input: Object.values(ENTRY_FILES) }));
  const { output } = await bundle.write({
    dir,
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: ROOT,
    entryFileNames: toFileName,
    generatedCode: 'es2015',
    plugins: [convertCommonJs],
  });
  // As in Node, the default export is the whole entry unless it has one of its own.
  for (const entry of ENTRIES) {
    const { exports } = output.find((chunk) => chunk.facadeModuleId === ENTRY_FILES[entry]);
    const from = `from './src/${entry}.mjs';\n`;
    const fallback = exports.includes('default') ? '{ default }' : '* as default';
    write(join(dir, `${entry}.mjs`), `export * ${from}export ${fallback} ${from}`);
  }
}
