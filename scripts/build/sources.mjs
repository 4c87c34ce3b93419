// How Rollup reads the sources, for both builds of the JavaScript.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { ENTRIES, readJson, ROOT, sourceOf } from '../project.mjs';

export const ENTRY_FILES = Object.fromEntries(
  ENTRIES.map((entry) => [entry, join(ROOT, 'src', `${entry}.ts`)]),
);

const { dependencies, peerDependencies } = readJson('package.json');
const isExternal = (id) => isBuiltin(id) || id in { ...dependencies, ...peerDependencies };

const tsconfigRaw = readJson('tsconfig.base.json');

/** Both builds read the same files. */
const compiled = new Map();

const typescript = {
  name: 'typescript',
  resolveId: (specifier) => sourceOf(specifier),
  async transform(source, file) {
    if (!file.endsWith('.ts')) return;
    const settings = { loader: 'ts', target: 'node20', sourcefile: file, tsconfigRaw };
    if (!compiled.has(file)) compiled.set(file, transform(source, settings));
    return (await compiled.get(file)).code;
  },
};

export function onwarn(warning) {
  if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
}

/** Rollup's input options. `plugins` come first, so they can stand in for a dependency. */
export function readSources({ input = ENTRY_FILES, plugins = [] }) {
  return {
    input,
    onwarn,
    plugins: [
      ...plugins,
      { name: 'external', resolveId: (id) => (isExternal(id) ? { id, external: true } : null) },
      typescript,
      nodeResolve({ extensions: ['.ts'] }),
    ],
  };
}
