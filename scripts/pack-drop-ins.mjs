// Writes the tarballs of the drop-ins, and of the `keyrail` that they depend on, into a folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './project.mjs';

const DROP_INS = join(ROOT, 'packages', 'drop-ins');

if (process.argv.length !== 3) {
  console.error('Usage: npm run pack:drop-ins -- DIR');
  process.exit(2);
}

// npm runs a script in the project's root, and INIT_CWD is where the user was.
const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
mkdirSync(destination, { recursive: true });

const folders = readdirSync(DROP_INS)
  .map((name) => join(DROP_INS, name))
  .filter((folder) => existsSync(join(folder, 'package.json')));

const tarballs = execFileSync(
  'npm',
  ['pack', '--silent', '--pack-destination', destination, ROOT, ...folders],
  { cwd: ROOT, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
);
for (const name of tarballs.trim().split('\n')) console.log(join(destination, name));
