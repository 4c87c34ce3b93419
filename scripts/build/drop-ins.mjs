// Puts together the drop-ins that share files. The others are packed as they are.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../project.mjs';

const SOURCES = join(ROOT, 'packages', 'drop-ins');

/** For each, the folders whose files make its dist/, and the `@redis/client` that it carries. */
const RECIPES = {
  'redis-client1': { layers: ['shared/client', 'redis-client1'] },
  'redis-client5': { layers: ['shared/client', 'shared/client5'] },
  'redis-client6': { layers: ['shared/client', 'shared/client5'] },
  redis4: { layers: ['shared/redis'], client: 'redis-client1' },
  redis5: { layers: ['shared/redis'], client: 'redis-client5' },
  redis6: { layers: ['shared/redis'], client: 'redis-client6' },
};

export const DROP_INS = readdirSync(SOURCES).filter((name) =>
  existsSync(join(SOURCES, name, 'package.json')),
);

/** Writes a drop-in's package into `folder`. */
export function assemble(name, folder) {
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  if (!(name in RECIPES)) return cpSync(join(SOURCES, name), folder, { recursive: true });

  const { layers, client } = RECIPES[name];
  const filter = (file) => basename(file) !== 'package.json';
  cpSync(join(SOURCES, name, 'package.json'), join(folder, 'package.json'));
  for (const layer of layers) {
    cpSync(join(SOURCES, layer), join(folder, 'dist'), { recursive: true, filter });
  }
  // Tracers know node-redis by this path. A dependency would need an override of its own, and
  // could be overridden with another major version.
  if (client) assemble(client, join(folder, 'dist/node_modules/@redis/client'));
}
