// The text of docs/module-commands.md. How a command is tested is read from the specs.
import { format } from 'prettier';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, ROOT } from './project.mjs';

const SUMMARY = /^(.*) Since (\w+ [\d.]*\d)\.$/;
const PACK_SPEC = /\/(json|search|time-series|probabilistic)\/[\w-]+\.spec\.ts$/;

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const captures = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** The calls of a recording that the server has carried out, as `namespace.method`. */
function callsIn(recording) {
  const lines = read(`packages/test-utils/src/recordings/${recording}.jsonl`).trim().split('\n');
  const exchanges = lines.slice(1).map((line) => JSON.parse(line));
  return exchanges
    .filter(({ resp2 }) => !resp2.startsWith('-'))
    .map(({ scenario }) => scenario.split('(')[0]);
}

/** The ways of testing, the strongest first, each with the methods that get it. */
function readLevels() {
  const specs = listFiles('packages/commands/src').filter((file) => PACK_SPEC.test(file));
  const onServers = specs
    .filter((file) => file.endsWith('/real-server.spec.ts'))
    .map(read)
    .join();
  const all = specs.map(read).join();
  return [
    ['real server', captures(onServers, /\.(\w+\.\w+)\(/g)],
    ['recorded replies', captures(all, /describeRecording\('([\w-]+)'/g).flatMap(callsIn)],
    ['arguments', captures(all, /sends\(\s*["`](\w+\.\w+)\(/g)],
  ];
}

export function toPackTable(packs) {
  const levels = readLevels();
  const counts = new Map(levels.map(([level]) => [level, 0]));

  function toRow(namespace, { name, file, summary, methods: [method] }) {
    const [, text, since] = SUMMARY.exec(summary) ?? [];
    if (!since)
      throw new Error(
        `The doc comment of ${file} has to end with "Since RedisJSON 1.0." or the like`,
      );
    const [level] = levels.find(([, tested]) => tested.includes(`${namespace}.${method}`)) ?? [];
    if (!level) throw new Error(`No spec tests ${namespace}.${method}`);
    counts.set(level, counts.get(level) + 1);
    return `| \`${method}\` | \`${name}\` | ${text} | ${since} | ${level} |`;
  }

  const sections = packs.map(
    ({ namespace, modules }) => `## \`${namespace}\`

| Method | Module | Summary | Since | Tested on |
| --- | --- | --- | --- | --- |
${modules.map((module) => toRow(namespace, module)).join('\n')}
`,
  );
  const page = `<!-- Written by \`npm run generate\` from the command modules and their specs. Do not edit. -->

# The commands of JSON, Search, TimeSeries and Bloom

[Modules](modules.md) explains how to use them. Each method also has an upper-case name: its module's, without
the namespace. The last column says how \`npm test\` tests it.

| Tested on | Methods | Meaning |
| --- | --- | --- |
| real server | ${counts.get('real server')} | on RediSearch 1.2, the only module that Debian packages, as well as on recorded replies |
| recorded replies | ${counts.get('recorded replies')} | on [what real servers have answered](modules.md#how-they-are-tested) on RESP2 and RESP3 |
| arguments | ${counts.get('arguments')} | by what it sends, which is compared with node-redis. It has **not run against a real server** |

${sections.join('\n')}`;
  return format(page, { parser: 'markdown' });
}
