// Two dependencies are CommonJS. Rollup cannot read that without a plugin, and in an ES module that
// esbuild has made, generic-pool's `require('events')` throws. So the build for bundlers has a copy
// of each as an ES module, under its licence. The build for Node loads the installed packages.
import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { readJson, ROOT, write } from '../project.mjs';

const require = createRequire(join(ROOT, 'package.json'));

const COMMONJS = Object.keys(readJson('package.json').dependencies).filter(
  (name) => readJson('node_modules', name, 'package.json').type !== 'module',
);

/** An esbuild plugin that turns the `require` of one of Node's modules into an import. */
const importBuiltIns = {
  name: 'import-built-ins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\w/ }, ({ path, namespace }) => {
      if (namespace === 'built-in') return { path, external: true };
      if (isBuiltin(path))
        return { path: path.replace(/^(node:)?/, 'node:'), namespace: 'built-in' };
    });
    onLoad({ filter: /^/, namespace: 'built-in' }, ({ path }) => ({
      contents: `import all from '${path}'; module.exports = all;`,
    }));
  },
};

async function toModule(name) {
  const folder = dirname(require.resolve(`${name}/package.json`));
  const { version, license } = require(`${name}/package.json`);
  const { outputFiles } = await build({
    stdin: {
      contents: `const all = require('${name}');
        export const { ${Object.keys(require(name))} } = all;
        export default all;`,
      resolveDir: ROOT,
    },
    absWorkingDir: ROOT,
    banner: {
      js: `// ${name} ${version}, converted to an ES module. ${license}: see ${name}.LICENSE.`,
    },
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [importBuiltIns],
    write: false,
  });
  return { code: outputFiles[0].text, licence: licenceIn(folder) };
}

/** generic-pool has no file for it: the licence ends its README. */
function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), 'utf8');
  return /^#+ License\s+([^]+)/m.exec(readFileSync(join(folder, 'README.md'), 'utf8'))[1];
}

/** A Rollup plugin that writes the copies into vendor/, and sends the imports there. */
export const convertCommonJs = {
  name: 'convert-commonjs',
  renderChunk(code, { fileName }) {
    const up = '../'.repeat(fileName.split('/').length - 1);
    const imports = new RegExp(`(?<=^import .*)'(${COMMONJS.join('|')})';`, 'gm');
    return code.replace(imports, `'${up}vendor/$1.mjs';`);
  },
  async writeBundle({ dir }) {
    for (const name of COMMONJS) {
      const { code, licence } = await toModule(name);
      write(join(dir, 'vendor', `${name}.mjs`), code);
      write(join(dir, 'vendor', `${name}.LICENSE`), licence);
    }
  },
};
