// Child processes and temporary folders that never outlive this process.
import { spawn } from 'node:child_process';
import type { ChildProcessWithoutNullStreams, SpawnOptionsWithoutStdio } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const PROJECT_ROOT = resolve(__dirname, '../../..');
/** A process that may be killed outright is given a folder by its parent, which removes it. */
const TEMP = process.env.KEYRAIL_TEMP ?? tmpdir();

const children = new Set<ChildProcessWithoutNullStreams>();
const folders = new Set<string>();
let guarded = false;

export function spawnChild(
  command: string,
  args: readonly string[],
  options: SpawnOptionsWithoutStdio,
): ChildProcessWithoutNullStreams {
  guardExit();
  const child = spawn(command, args, options);
  children.add(child);
  return child.once('close', () => children.delete(child));
}

/** Resolves once the process is gone. SIGKILL also ends one that is frozen. */
export async function killChild(child: ChildProcessWithoutNullStreams): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  await new Promise((exited) => child.once('exit', exited).kill('SIGKILL'));
  // A fork that is saving or syncing may hold the pipes open a while longer.
  child.stdout.destroy();
  child.stderr.destroy();
}

export function makeFolder(): string {
  guardExit();
  const folder = mkdtempSync(join(TEMP, 'keyrail-'));
  folders.add(folder);
  return folder;
}

/** A killed server's fork may still create a file, and `rmSync`'s own retries would not look again. */
export function removeFolder(folder: string, attempts = 10): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch (error) {
    if (attempts === 1 || (error as NodeJS.ErrnoException).code !== 'ENOTEMPTY') throw error;
    removeFolder(folder, attempts - 1);
  }
  folders.delete(folder);
}

function sweep(): void {
  for (const child of children) child.kill('SIGKILL');
  for (const folder of folders) removeFolder(folder);
}

function guardExit(): void {
  if (guarded) return;
  guarded = true;
  process.once('exit', sweep);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.prependOnceListener(signal, () => {
      sweep();
      // Listening took away the signal's default effect. Unless the program handles it, restore that.
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    });
  }
}
