// Writes api-report/ from the built declarations, and fails if they have lost a released name.
// With --check it fails if a report is out of date. With --release, today's names count as released.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findLost, toPromises } from './api/released.mjs';
import { toReports } from './api/report.mjs';
import { keepCurrent, ROOT, write } from './project.mjs';

const FOLDER = join(ROOT, 'api-report');
const RELEASED = join(FOLDER, 'released.txt');

for (const [entry, report] of toReports()) {
  keepCurrent(join(FOLDER, `${entry}.md`), report, 'npm run api');
}

const lost = findLost(readFileSync(RELEASED, 'utf8'));
if (lost.length > 0) {
  console.error(`These were released, and are gone:\n  ${lost.join('\n  ')}`);
  process.exitCode = 1;
} else if (process.argv.includes('--release')) {
  write(RELEASED, toPromises());
}
