// The layers inside the client, the cluster and compat, and the search for import cycles.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from './project.mjs';

/**
 * What each folder or file in a package's src/ may import, and through those, all that they may.
 * Whatever is not listed is the package's assembly, which may import everything.
 */
const LAYERS = {
  client: {
    errors: [],
    options: ['errors', 'time'],
    time: ['errors', 'runtime'],
    runtime: [],
    heap: ['runtime'],

    resp: ['options'],
    request: ['resp'],
    events: ['request'],
    connection: ['events'],
    wait: ['connection'],
    link: ['heap', 'wait'],
    cache: ['link'],
    pool: ['link'],
    backend: ['link', 'pool', 'cache'],
    session: ['backend'],
    client: ['request', 'session/interface'],
    once: ['session', 'client'],
  },
  cluster: {
    errors: [],
    'key-slot': [],
    options: [],
    topology: ['errors', 'key-slot', 'options'],
    routing: ['topology'],
    pubsub: ['routing'],
  },
  compat: {
    shared: [],
    ioredis: ['shared'],
    legacy: ['shared'],
    'node-redis': ['legacy'],
    v4: ['node-redis'],
    'drop-in': ['v4'],
  },
};

/** A source file's package, and its path in that package's src/ without the extension. */
function locate(path) {
  const [, name, , ...rest] = relative(ROOT, path).split(sep);
  return { layers: LAYERS[name], module: rest.join('/').replace(/\.ts$/, '') };
}

const layerOf = (module) => module.split('/')[0];
const reachOf = (layers, layer) => [
  layer,
  ...(layers[layer] ?? []).flatMap((below) => reachOf(layers, below)),
];

function toFile(from, specifier) {
  const path = resolve(dirname(from), specifier);
  return [`${path}.ts`, join(path, 'index.ts')].find(existsSync);
}

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const specifiers = readFileSync(file, 'utf8').matchAll(/\b(?:from ?|import\()'(\.[^']*)'/g);
    imports.set(
      file,
      [...specifiers].flatMap(([, it]) => toFile(file, it) ?? []),
    );
  }
  return imports.get(file);
}

/** The files on a way from `file` to `goal`, if there is one. */
function findWay(file, goal, seen = new Set()) {
  if (file === goal) return [];
  if (seen.has(file)) return;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = findWay(next, goal, seen);
    if (way) return [file, ...way];
  }
}

/** What is wrong with a relative import inside one package, if anything. Types count too. */
export function findLayerFault(file, specifier) {
  const { layers, module } = locate(file);
  const target = toFile(file, specifier);
  if (!target) return;
  if (layers && layerOf(module) in layers) {
    const allowed = reachOf(layers, layerOf(module));
    const reached = locate(target).module;
    if (!allowed.includes(layerOf(reached)) && !allowed.includes(reached))
      return `is not below the layer ${layerOf(module)}`;
  }
  const way = layers && findWay(target, file);
  if (way) return `closes a cycle: ${[...way, file].map((it) => locate(it).module).join(' → ')}`;
}
