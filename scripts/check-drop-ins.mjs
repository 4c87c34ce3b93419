// Type-checks the drop-ins' JavaScript against Keyrail's sources. A drop-in's files find each other
// only once it is put together, and its declarations would hide them, so copies are checked.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { assemble, DROP_INS } from './build/drop-ins.mjs';
import { ROOT } from './project.mjs';

const COPIES = join(ROOT, '.cache', 'checked-drop-ins');

rmSync(COPIES, { recursive: true, force: true });
for (const name of DROP_INS) {
  mkdirSync(join(COPIES, name), { recursive: true });
  assemble(name, join(COPIES, name));
}
const files = readdirSync(COPIES, { recursive: true }).map((file) => join(COPIES, file));
for (const file of files) if (file.endsWith('.d.ts')) rmSync(file);
const scripts = files.filter(
  (file) => file.endsWith('.js') && !file.includes('node_modules', COPIES.length),
);

const config = join(ROOT, 'packages', 'drop-ins', 'tsconfig.json');
const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys);
const program = ts.createProgram(scripts, options);
const faults = scripts.flatMap((file) =>
  ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
);

process.stdout.write(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
process.exitCode = faults.length > 0 ? 1 : 0;
