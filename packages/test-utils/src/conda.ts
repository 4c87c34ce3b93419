// Installs conda-forge's packages into the project's cache, each in a folder of its own.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { CACHE, cachedFolder } from './cache';

const TOOLS = ['micromamba', 'mamba', 'conda'];

/** Whether `installFromConda` has its folder already, or a tool to make it with. */
export function canInstallFromConda(folder: string): boolean {
  return existsSync(pathOf(folder)) || findTool() !== undefined;
}

/** The folder of programs that comes with `spec`, such as `redis-server=8.8`. */
export async function installFromConda(folder: string, spec: string): Promise<string> {
  const prefix = await cachedFolder(pathOf(folder), async (root, work) => {
    const tool = findTool();
    if (!tool) throw new Error(`None of ${TOOLS.join(', ')} is on the PATH`);
    const args = ['create', '-q', '-y', '-p', root, '--override-channels', '-c', 'conda-forge'];
    // Not every tool locks its downloads against a second process, so none are shared.
    const env = { ...process.env, CONDA_PKGS_DIRS: join(work, 'packages') };
    await promisify(execFile)(tool, [...args, spec], { env });
  });
  return join(prefix, 'bin');
}

function pathOf(folder: string): string {
  return join(CACHE, 'conda', folder);
}

function findTool(): string | undefined {
  const { PATH = '', MAMBA_EXE, CONDA_EXE } = process.env;
  const onPath = TOOLS.flatMap((tool) => PATH.split(delimiter).map((folder) => join(folder, tool)));
  // Where a tool is only a shell function, its installer has set one of these variables.
  return [...onPath, MAMBA_EXE, CONDA_EXE].find((file) => file && existsSync(file));
}
