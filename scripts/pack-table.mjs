// The text of docs/module-commands.md. How a command is tested is read from the specs.
import { format } from 'prettier';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkTo } from './command-pages.mjs';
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

/** Each pack's title and page, and its entries: a module with what its doc comment and specs say. */
export function readPackGroups(packs) {
  const levels = readLevels();

  function toEntry(namespace, module) {
    const [, text, since] = SUMMARY.exec(module.summary) ?? [];
    if (!since)
      throw new Error(
        `The doc comment of ${module.file} has to end with "Since RedisJSON 1.0." or the like`,
      );
    const method = `${namespace}.${module.methods[0]}`;
    const [tested] = levels.find(([, methods]) => methods.includes(method)) ?? [];
    if (!tested) throw new Error(`No spec tests ${method}`);
    return { ...module, text, since, tested };
  }

  return packs.map(({ namespace, modules }) => ({
    title: `\`${namespace}\``,
    page: `${namespace.toLowerCase()}.md`,
    index: 'module-commands.md',
    prefix: `${namespace}.`,
    entries: modules.map((module) => toEntry(namespace, module)),
  }));
}

export function toPackTable(groups) {
  const count = (level) =>
    groups.flatMap(({ entries }) => entries).filter(({ tested }) => tested === level).length;
  const toRow = (page, { name, methods: [method], text, since, tested }) =>
    `| ${linkTo(page, method)} | \`${name}\` | ${text} | ${since} | ${tested} |`;
  const sections = groups.map(
    ({ title, page, entries }) => `## ${title}

| Method | Module | Summary | Since | Tested on |
| --- | --- | --- | --- | --- |
${entries.map((entry) => toRow(page, entry)).join('\n')}
`,
  );
  const page = `<!-- Written by \`npm run generate\` from the command modules and their specs. Do not edit. -->

# The commands of JSON, Search, TimeSeries and Bloom

[Modules](modules.md) explains how to use them. Each method also has an upper-case name: its module's, without
the namespace. The last column says how \`npm test\` tests it.

| Tested on | Methods | Meaning |
| --- | --- | --- |
| real server | ${count('real server')} | on RediSearch 1.2, the only module that Debian packages, as well as on recorded replies |
| recorded replies | ${count('recorded replies')} | on [what real servers have answered](modules.md#how-they-are-tested) on RESP2 and RESP3 |
| arguments | ${count('arguments')} | by what it sends, which is compared with node-redis. It has **not run against a real server** |

${sections.join('\n')}`;
  return format(page, { parser: 'markdown' });
}
