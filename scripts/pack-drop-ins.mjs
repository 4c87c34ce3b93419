// Writes the tarballs of the drop-ins, and of the `keyrail` that they depend on, into a folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { assemble, DROP_INS } from './build/drop-ins.mjs';
import { ROOT } from './project.mjs';

if (process.argv.length !== 3) {
  console.error('Usage: npm run pack:drop-ins -- DIR');
  process.exit(2);
}

// npm runs a script in the project's root, and INIT_CWD is where the user was.
const destination = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
mkdirSync(destination, { recursive: true });

const scratch = mkdtempSync(join(tmpdir(), 'keyrail-drop-ins-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
const folders = DROP_INS.map((name) => {
  assemble(name, join(scratch, name));
  return join(scratch, name);
});

const tarballs = execFileSync(
  'npm',
  ['pack', '--silent', '--pack-destination', destination, ROOT, ...folders],
  { cwd: ROOT, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
);
for (const name of tarballs.trim().split('\n')) console.log(join(destination, name));
