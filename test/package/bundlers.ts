// Bundles a program of a project, as its user would.
import assert from 'node:assert/strict';
import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, type BuildOptions } from 'esbuild';
import { rollup } from 'rollup';
import type { Project } from './support';

export async function withEsbuild(project: Project, file: string, options: BuildOptions = {}) {
  const { format = 'esm' } = options;
  const outfile = project.path('out', `${basename(file)}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  const { metafile, warnings } = await build({
    entryPoints: [file],
    absWorkingDir: project.folder,
    bundle: true,
    minify: true,
    platform: 'node',
    metafile: true,
    format,
    outfile,
    ...options,
  });
  assert.deepEqual(warnings, []);
  const [{ bytes, inputs }] = Object.values(metafile!.outputs);
  const files = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0);
  return { outfile, bytes, files };
}

/** With no plugin for CommonJS. A warning is a failure, and so is an import that is left over. */
export async function withRollup(project: Project, file: string) {
  const outfile = project.path('out', `${basename(file)}.rollup.mjs`);
  const bundle = await rollup({
    input: file,
    plugins: [nodeResolve()],
    onwarn: ({ code, message }) => assert.equal(code, 'CIRCULAR_DEPENDENCY', message),
  });
  const { output } = await bundle.write({ file: outfile, format: 'es' });
  assert.deepEqual(
    output[0].imports.filter((name) => !isBuiltin(name)),
    [],
  );
  return { outfile };
}
