// The build that Node loads: a few CommonJS files, since hundreds of modules are slow to load.
// The ES modules only pass these on, so a process has one copy of each class.
import { join } from 'node:path';
import { rollup } from 'rollup';
import { ASSIGNED_ENTRIES, exportsPath, write } from '../project.mjs';
import { chunkOf, DEFERRED_ENTRIES, standIns } from './parts.mjs';
import { ENTRY_FILES, readSources } from './sources.mjs';

const OUTPUT = {
  format: 'cjs',
  exports: 'named',
  esModule: false,
  freeze: false,
  externalLiveBindings: false,
  hoistTransitiveImports: false,
  generatedCode: { preset: 'es2015', symbols: false },
  // Jest's default setup has no import().
  dynamicImportInCjs: false,
};

/** The `#` import lets a bundler pick its own build. */
const toAssigned = (entry) => `'use strict';
const entry = require('#${entry}');

module.exports = Object.assign(entry.default, entry);
`;

function toModule(entry, names) {
  const named = names.filter((name) => name !== 'default');
  return `import entry from './${entry}.js';

export const {
${named.map((name) => `  ${name},`).join('\n')}
} = entry;

export default entry;
`;
}

export async function buildForNode(dist) {
  const bundle = await rollup({
    ...readSources({ input: { ...ENTRY_FILES, ...DEFERRED_ENTRIES }, plugins: [standIns] }),
    preserveEntrySignatures: 'allow-extension',
  });
  const { output } = await bundle.write({
    ...OUTPUT,
    dir: dist,
    manualChunks: chunkOf,
    onlyExplicitManualChunks: true,
    entryFileNames: ({ name }) => `${exportsPath(name)}.js`,
    chunkFileNames: 'lib/[name].js',
  });
  for (const { name, exports, isEntry } of output) {
    if (isEntry && name in ENTRY_FILES) write(join(dist, `${name}.mjs`), toModule(name, exports));
  }
  for (const entry of ASSIGNED_ENTRIES) write(join(dist, `${entry}.js`), toAssigned(entry));
}
