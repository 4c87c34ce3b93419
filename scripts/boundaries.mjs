// An ESLint rule: imports point one way, and no package reaches into another's files.
import { dirname, relative, resolve, sep } from 'node:path';
import { findLayerFault } from './layers.mjs';
import { readJson, ROOT } from './project.mjs';

/** What the source of each workspace may import. Specs may import any entry point. */
const BELOW = {
  commands: [],
  pubsub: [],
  client: ['commands', 'pubsub'],
  cluster: ['client', 'commands', 'pubsub'],
  compat: ['cluster', 'client', 'commands', 'pubsub'],
};

/** Importing these from the client or the cluster would put every command in every bundle. */
const EVERY_COMMAND = /^@keyrail\/commands\/(all|facts|modules|pack-modules)$/;

/** Who may use each door to the client's insides. */
const DOORS = {
  '@keyrail/client/backend': 'cluster',
  '@keyrail/client/view': 'compat',
};

function workspaceOf(path) {
  const [folder, name] = relative(ROOT, path).split(sep);
  return folder === 'packages' ? name : undefined;
}

function findFault(file, specifier) {
  const own = workspaceOf(file);
  const isSpec = /\.spec\.ts$|[\\/]testing[\\/]/.test(file);
  if (specifier.startsWith('.')) {
    const reached = workspaceOf(resolve(dirname(file), specifier));
    if (reached !== own) return 'reaches into another package: import that by its name';
    return own && !isSpec ? findLayerFault(file, specifier) : undefined;
  }
  const [, name, subpath] = /^@keyrail\/([^/]+)(.*)$/.exec(specifier) ?? [];
  if (subpath && !(`.${subpath}` in (readJson('packages', name, 'package.json').exports ?? {}))) {
    return `is no entry point of @keyrail/${name}`;
  }
  if (!(own in BELOW) || isSpec) return;
  if (name ? !BELOW[own].includes(name) : /^keyrail(\/|$)/.test(specifier)) {
    return `may not be imported by @keyrail/${own}`;
  }
  if (DOORS[specifier] && DOORS[specifier] !== own)
    return `is the door of @keyrail/${DOORS[specifier]}`;
  if (own !== 'compat' && EVERY_COMMAND.test(specifier)) return 'holds every command';
}

export const boundaries = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (source) => {
      const fault = typeof source?.value === 'string' && findFault(context.filename, source.value);
      if (fault) context.report({ node: source, message: `'${source.value}' ${fault}.` });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType': (node) => check(node.source),
      'ExportAllDeclaration, ExportNamedDeclaration': (node) => check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
    };
  },
};
