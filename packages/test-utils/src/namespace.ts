// Runs a program, or one test, in a network namespace of its own. Nothing in the machine's network
// changes, and no namespace has a name: the kernel removes each with its last process.
/// <reference types="mocha" />
import { execFile } from 'node:child_process';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fetchServers, findExecutable } from './binaries';
import { cleanUp } from './clean-up';
import type { Executable } from './debian';
import { killChild, makeFolder, PROJECT_ROOT, removeFolder, spawnChild } from './processes';
import { extendTimeLimit } from './time-limit';

type Tool = 'ip' | 'tc' | 'nft';

// With process ids of its own, all that runs inside ends with `unshare`, however that ends.
const UNSHARE = ['--net', '--pid', '--mount-proc', '--kill-child'];
/** Many systems let any user be root in namespaces of their own. */
const AS_ROOT = process.getuid?.() === 0 ? [] : ['--map-root-user'];
const MOCHA = join(PROJECT_ROOT, 'node_modules/mocha/bin/mocha.js');
/** The ms that a second mocha may take to start, on a busy machine. */
const START_UP = 40_000;

/** Runs a network tool to its end. `wrapper` is a command that runs it in another namespace. */
export async function runTool(tool: Tool, line: string, wrapper: string[] = []): Promise<void> {
  const { command, args } = await findExecutable(tool);
  const [first, ...rest] = [...wrapper, command, ...args, ...line.split(' ')];
  await promisify(execFile)(first, rest);
}

let obstacle: Promise<string | undefined> | undefined;

/** What keeps this machine from making namespaces and faults in them, if anything does. */
export function whyNoNamespaces(): Promise<string | undefined> {
  return (obstacle ??= tryNamespaces());
}

async function tryNamespaces(): Promise<string | undefined> {
  const wrapper = ['unshare', ...AS_ROOT, ...UNSHARE];
  try {
    await promisify(execFile)('unshare', [...wrapper.slice(1), 'true']);
  } catch {
    return 'run on Linux, as root or as a user who may run `unshare --map-root-user --net`';
  }
  try {
    await runTool('ip', 'link add name near type veth peer name far', wrapper);
    await runTool('tc', 'qdisc add dev lo root tbf rate 1mbit burst 4k limit 8k', wrapper);
    await runTool('nft', 'add table ip faults', wrapper);
    return undefined;
  } catch {
    return 'install iproute2 and nftables, on a kernel that has veth, tbf and nf_tables';
  }
}

/** Whether this process runs under `spawnInNamespace`. */
export function isInNamespace(): boolean {
  const outside = process.env.KEYRAIL_OUTER_NAMESPACE;
  return outside !== undefined && outside !== currentNamespace();
}

function currentNamespace(): string {
  return readlinkSync('/proc/self/ns/net');
}

/**
 * Starts a program where there is only a loopback, and no port is taken. It is stopped after the
 * test, with all that it has started, and its temporary folders are removed.
 */
export async function spawnInNamespace({
  command,
  args,
}: Executable): Promise<ChildProcessWithoutNullStreams> {
  // Nothing can be fetched from inside.
  await Promise.all([fetchServers(), whyNoNamespaces()]);
  const ip = await findExecutable('ip');
  const loopback = [ip.command, ...ip.args].map((word) => `'${word.replaceAll("'", `'\\''`)}'`);
  // The shell stays as process 1, which adopts orphans and on which signals have no default effect.
  const script = `${loopback.join(' ')} link set lo up && "$@"; exit $?`;
  const folder = makeFolder();
  const child = spawnChild(
    'unshare',
    [...AS_ROOT, ...UNSHARE, 'sh', '-c', script, 'sh', command, ...args],
    {
      cwd: PROJECT_ROOT,
      env: { ...process.env, KEYRAIL_OUTER_NAMESPACE: currentNamespace(), KEYRAIL_TEMP: folder },
    },
  );
  cleanUp(() => killChild(child).then(() => removeFolder(folder)));
  return child;
}

/**
 * Declares a test that may call `startHost`. A process cannot change its namespace, so a second mocha
 * runs this one test, with the hooks around it. It is skipped where no namespace can be made.
 */
export function itInNamespace(title: string, test: (this: Mocha.Context) => Promise<void>): void {
  it(title, async function () {
    if (isInNamespace()) return test.call(this);
    extendTimeLimit(START_UP);
    if (await whyNoNamespaces()) this.skip();
    await rerunInNamespace(this.runnable());
  });
}

async function rerunInNamespace(test: Mocha.Runnable): Promise<void> {
  const folder = makeFolder();
  cleanUp(() => removeFolder(folder));
  const report = join(folder, 'report.json');
  const title = `^${test.fullTitle().replace(/[^\w ]/g, '\\$&')}$`;
  const args = [MOCHA, '--exit', '-R', 'json', '-O', `output=${report}`, '-g', title, test.file!];
  const child = await spawnInNamespace({ command: process.execPath, args });
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  const [code] = await once(child, 'close');

  const { passes, failures } = JSON.parse(readFileSync(report, 'utf8'));
  if (failures.length > 0) {
    const { message, stack } = failures[0].err;
    throw Object.assign(new Error(message), { stack });
  }
  if (code !== 0 || passes.length !== 1) {
    throw new Error(`In the namespace, mocha passed ${passes.length} tests and ended with ${code}`);
  }
}
