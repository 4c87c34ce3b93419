// A project in a temporary folder that has installed the package, as a user's would.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { startCluster, startSentinels, startServer } from '@keyrail/test-utils';
import ts from 'typescript';

export const ROOT = resolve(__dirname, '../..');
export const ENTRIES = ['', '/core', '/commands', '/v4', '/ioredis', '/legacy', '/drop-in'].map(
  (path) => `keyrail${path}`,
);
/** For the slowest of these tests on a busy machine. */
export const PATIENCE = 300_000;

/** Without the coverage hook, and without what `npm test` tells its own children about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_OPTIONS|NODE_PATH|npm_(package|lifecycle|config_(local_prefix|loglevel)))/.test(
        name,
      ),
  ),
);

/** Resolves to the standard output, or rejects with all the output. */
export function run(cwd: string, command: string, ...args: string[]) {
  return new Promise<string>((resolve, reject) => {
    execFile(
      command,
      args,
      { cwd, env, timeout: PATIENCE, maxBuffer: Infinity },
      (error, stdout) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve(stdout.trim());
      },
    );
  });
}

export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), 'keyrail-user-'));

  constructor() {
    process.once('exit', () => rmSync(this.folder, { recursive: true, force: true }));
    this.write('package.json', '{ "name": "user", "private": true }');
  }

  path(...parts: string[]) {
    return join(this.folder, ...parts);
  }

  read(file: string) {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string) {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
    return this.path(file);
  }

  link(path: string, target: string) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    symlinkSync(target, this.path(path));
  }

  /** Installs these packages, or what package.json lists, with the repository's types for Node. */
  async install(...sources: string[]) {
    const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
    await run(this.folder, 'npm', 'install', ...flags, ...sources);
    rmSync(this.path('node_modules/@types/node'), { recursive: true, force: true });
    this.link('node_modules/@types/node', join(ROOT, 'node_modules/@types/node'));
  }

  node(...args: string[]) {
    return run(this.folder, process.execPath, ...args);
  }

  /** Runs one of the repository's development tools here. */
  tool(name: string, ...args: string[]) {
    return this.node(join(ROOT, 'node_modules/.bin', name), ...args);
  }

  /** Writes a program and runs it. */
  execute(file: string, source: string, ...args: string[]) {
    return this.node(this.write(file, source), ...args);
  }

  /** A strict program of these files, with the options of a tsconfig.json on top. */
  compile(files: string[], options: object = {}) {
    const defaults = {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'node16',
      types: ['node'],
      noEmit: true,
    };
    const config = ts.parseJsonConfigFileContent(
      { files, compilerOptions: { ...defaults, ...options } },
      ts.sys,
      this.folder,
      {},
      this.path('tsconfig.json'),
    );
    assert.deepEqual(config.errors, []);
    return ts.createProgram(config.fileNames, config.options);
  }
}

export const messageOf = ({ messageText }: ts.Diagnostic) =>
  ts.flattenDiagnosticMessageText(messageText, '\n');

/** The errors in all of a program's files but those of the compiler and of Node's types. */
export function errorsOf(program: ts.Program, isChecked = (_file: string) => true) {
  return program
    .getSourceFiles()
    .filter(
      ({ fileName }) => !fileName.startsWith(join(ROOT, 'node_modules')) && isChecked(fileName),
    )
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map((error) => {
      const line = error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0;
      return `${error.file?.fileName}:${line + 1}: ${messageOf(error)}`;
    });
}

let packed: Promise<{ project: Project; tarball: string; files: string[] }> | undefined;

/** The one project that has installed the tarball. */
export function installed() {
  return (packed ??= (async () => {
    const project = new Project();
    const report = await run(ROOT, 'npm', 'pack', '--json', '--pack-destination', project.folder);
    const [{ filename, files }] = Object.values<{ filename: string; files: { path: string }[] }>(
      JSON.parse(report),
    );
    const tarball = project.path(filename);
    await project.install(tarball);
    return { project, tarball, files: files.map(({ path }) => path) };
  })());
}

/** Starts a server, a cluster and a set of sentinels, and gives the argument that names them to a program. */
export async function startServers() {
  const [server, cluster, sentinels] = await Promise.all([
    startServer(),
    startCluster(),
    startSentinels({ sentinels: 1 }),
  ]);
  return JSON.stringify({ url: server.url, cluster: cluster.options, sentinel: sentinels.options });
}

/** Compiles and runs a SET and GET program that imports `keyrail`, and one that requires it. */
export async function assertUsable(project: Project, url: string) {
  const source = `import { createClient } from 'keyrail';
    createClient({ url: process.argv[2] }).connect().then(async (client) => {
      await client.set('installed', process.argv[3]);
      const value: string | null = await client.get('installed');
      // @ts-expect-error It would be no error if the client had no types.
      void (() => client.get());
      console.log(value);
      await client.close();
    });`;
  const program = project.compile(
    [project.write('use.mts', source), project.write('use.cts', source)],
    { noEmit: false },
  );
  assert.deepEqual(
    errorsOf(program, (file) => !file.includes('node_modules')),
    [],
  );
  program.emit();
  assert.match(project.read('use.mjs'), /^import .* from 'keyrail'/m);
  assert.match(project.read('use.cjs'), /require\("keyrail"\)/);
  for (const file of ['use.mjs', 'use.cjs'])
    assert.equal(await project.node(file, url, file), file);
}
