// How the specs are divided into suites, each of which is one run of mocha. Mocha's own parallel mode
// would start the shared servers anew for each file.
import { listFiles } from './project.mjs';

/** The folder that makes a spec's suite. A new folder needs no mention here. */
const SUITE =
  /^(packages\/(client|compat)\/src\/[^/]+(?=\/)|packages\/[^/]+|test\/[^/]+(?=\/)|test|soak)/;

/** These pack and install the package. They are `npm run test:installed`. */
const INSTALLING = ['test/package', 'test/drop-ins', 'test/git-install', 'test/runtimes'];

/** These read the sources with the compiler, which must not be given instrumented ones. */
const UNMEASURED = ['test/docs', ...INSTALLING];

const LONG = /^(test\/|packages\/(commands|cluster))/;

/** The unmeasured can start at once. The long ones follow, so that no worker is left with one at the end. */
const urgency = ({ name, isMeasured }) => (isMeasured ? Number(LONG.test(name)) : 2);

/** The suites of one of the two commands or, given `paths`, of the specs under those. */
export function listSuites({ installed = false, paths }) {
  const suites = new Map();
  for (const file of listFiles('packages', 'test', 'soak')) {
    if (!file.endsWith('.spec.ts')) continue;
    const [name] = SUITE.exec(file);
    const isWanted =
      paths.length > 0
        ? paths.some((path) => file.startsWith(path))
        : INSTALLING.includes(name) === installed;
    if (isWanted) suites.set(name, [...(suites.get(name) ?? []), file]);
  }
  return [...suites]
    .map(([name, files]) => ({ name, files, isMeasured: !UNMEASURED.includes(name) }))
    .sort((a, b) => urgency(b) - urgency(a) || b.files.length - a.files.length);
}
