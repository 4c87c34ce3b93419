// generic-pool is CommonJS, and calls `require('events')` as it loads. In a bundle that is an ES module
// there is no `require`, and esbuild's stand-in throws unless it finds a global one. So the build for
// bundlers loads the pool on first use, and lends it a `require` for that moment.
import { join } from 'node:path';
import { write } from '../project.mjs';

const LOAD = `module.exports = () => require('generic-pool');\n`;

const WRAPPER = `import * as events from 'node:events';
import load from './load-generic-pool.cjs';

export function createPool(factory, options) {
  if ('require' in globalThis) return load().createPool(factory, options);
  globalThis.require = () => events;
  try {
    return load().createPool(factory, options);
  } finally {
    delete globalThis.require;
  }
}
`;

/** A Rollup plugin that sends imports of generic-pool through the wrapper. */
export const wrapGenericPool = {
  name: 'wrap-generic-pool',
  renderChunk(code, { fileName }) {
    const up = '../'.repeat(fileName.split('/').length - 1);
    return code.replace("from 'generic-pool'", `from '${up}generic-pool.mjs'`);
  },
  writeBundle({ dir }) {
    write(join(dir, 'generic-pool.mjs'), WRAPPER);
    write(join(dir, 'load-generic-pool.cjs'), LOAD);
  },
};
