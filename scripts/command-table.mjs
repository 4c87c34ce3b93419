// The text of docs/commands.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS_FOLDER } from './command-modules.mjs';
import { linkTo } from './command-pages.mjs';

const UNTRIED = '; not run against a real server';
const SUMMARY = new RegExp(
  `^(.*) Since ((?:Redis|Valkey) [\\d.]*\\d(?: and Valkey [\\d.]*\\d)?)(${UNTRIED})?\\.$`,
);

/** The cases of `describeCommand` that need a server. Its coverage spec checks this reading. */
const SERVER_CASE = /^\s*(replies|onOwnServer)\(/m;

const TITLES = { acl: 'ACL', hyperloglog: 'HyperLogLog', pubsub: 'Pub/sub' };
const titleOf = (group) =>
  TITLES[group] ?? group[0].toUpperCase() + group.slice(1).replace('-', ' ');
const anchorOf = (title) => title.toLowerCase().replace('/', '').replace(' ', '-');

function toEntry({ name, group, summary, methods }) {
  const [, text, since, untried] = SUMMARY.exec(summary) ?? [];
  const comment = `The doc comment of ${group}/${name}`;
  if (!since) throw new Error(`${comment} has to end with "Since Redis 1.0." or the like`);

  const spec = readFileSync(join(COMMANDS_FOLDER, group, `${name}.spec.ts`), 'utf8');
  const onServer = SERVER_CASE.test(spec);
  if (onServer && untried) throw new Error(`${comment} says "${UNTRIED}", but its spec is`);
  if (!onServer && !untried) {
    throw new Error(`${comment} has to end with "${UNTRIED}.", as its spec has no case for one`);
  }

  return { name, group, methods, text, since, tested: onServer ? 'real server' : 'arguments' };
}

/** Each group's title, page and entries. */
export function toCommandGroups(modules) {
  return [...new Set(modules.map(({ group }) => group))].sort().map((name) => ({
    title: titleOf(name),
    page: `${name}.md`,
    index: 'commands.md',
    entries: modules.filter(({ group }) => group === name).map(toEntry),
  }));
}

function toRow(page, { methods: [method, ...others], text, since, tested }) {
  const names = [linkTo(page, method), ...others.map((other) => `\`${other}\``)].join(' ');
  return `| ${[names, text.replaceAll('|', '\\|'), since, tested].join(' | ')} |`;
}

const toSection = ({ title, page, entries }) => `## ${title}

| Methods | Summary | Since | Tested |
| --- | --- | --- | --- |
${entries.map((entry) => toRow(page, entry)).join('\n')}
`;

export function toCommandTable(groups, packGroups) {
  const entries = groups.flatMap((group) => group.entries);
  const onServer = entries.filter(({ tested }) => tested === 'real server').length;
  return `<!-- Written by \`npm run generate\` from the command modules and their specs. Do not edit. -->

# Commands

Each of these ${entries.length} commands and variants is a method of every client, and of \`multi()\` and
\`pipeline()\`. Its last name is also its module's in \`keyrail/commands\` (see [Bundling](bundling.md)).
Each method links to its arguments and reply. These are node-redis 6's, apart from [these differences](differences.md); the options of
node-redis 4 work too. Subscribing is in [Pub/sub](pub-sub.md), and MULTI and EXEC in
[Transactions](transactions.md). The commands of \`json\`, \`ft\`, \`ts\`, \`bf\` and their kin have
[a table of their own](module-commands.md), and a page each:
${packGroups.map(({ title, page }) => `[${title}](commands/${page})`).join(', ')}.

They cover every command and option of Redis 8.8 and Valkey 9.1, apart from the HELP subcommands, CLIENT
REPLY, and those that only servers or their own tests send. Valkey has whatever Redis 7.2 has; for a later
command, "Since" names Valkey if it has that too.

| Tested | Commands | Meaning |
| --- | --- | --- |
| real server | ${onServer} | Its spec runs it on those of Redis 6.2, 7.0, 8.0 and 8.8 and Valkey 8.1 and 9.1 that have it. MODULE LOAD, LOADEX and UNLOAD run on Redis 7.0 |
| arguments | ${entries.length - onServer} | It is newer than those servers, and has **not run against a real one**. Its spec compares the arguments that it sends with node-redis's |

${groups.map(({ title }) => `[${title}](#${anchorOf(title)})`).join(' · ')}

## Call forms

A group's page gives each method as \`name(parameters) => reply\`, in TypeScript's notation, and ends with the
types of the options and replies. A \`?\` marks what may be left out. A client's method returns a promise of the
reply. Replies are shown as they come without a type mapping; an integer beyond 2^53 comes as a bigint.

${groups.map(toSection).join('\n')}`;
}
