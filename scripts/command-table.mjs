// The text of docs/commands.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS_FOLDER } from './command-modules.mjs';

const UNTRIED = '; not run against a real server';
const SUMMARY = new RegExp(
  `^(.*) Since ((?:Redis|Valkey) [\\d.]*\\d(?: and Valkey [\\d.]*\\d)?)(${UNTRIED})?\\.$`,
);

/** The cases of `describeCommand` that need a server. Its coverage spec checks this reading. */
const SERVER_CASE = /^\s*(replies|onOwnServer)\(/m;

const TITLES = { acl: 'ACL', hyperloglog: 'HyperLogLog', pubsub: 'Pub/sub' };
const titleOf = (group) =>
  TITLES[group] ?? group[0].toUpperCase() + group.slice(1).replace('-', ' ');
const anchorOf = (group) => titleOf(group).toLowerCase().replace('/', '').replace(' ', '-');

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

  const names = methods.map((method) => `\`${method}\``).join(' ');
  const cells = [names, text.replaceAll('|', '\\|'), since, onServer ? 'real server' : 'arguments'];
  return { group, onServer, row: `| ${cells.join(' | ')} |` };
}

export function toCommandTable(modules) {
  const entries = modules.map(toEntry);
  const onServer = entries.filter((entry) => entry.onServer).length;
  const groups = [...new Set(entries.map(({ group }) => group))].sort();
  const toSection = (group) => `## ${titleOf(group)}

| Methods | Summary | Since | Tested |
| --- | --- | --- | --- |
${entries
  .filter((entry) => entry.group === group)
  .map(({ row }) => row)
  .join('\n')}
`;
  return `<!-- Written by \`npm run generate\` from the command modules and their specs. Do not edit. -->

# Commands

Each of these ${entries.length} commands and variants is a method of every client, and of \`multi()\` and
\`pipeline()\`. Its last name is also its module's in \`keyrail/commands\` (see [Bundling](bundling.md)).
Arguments and replies are node-redis 6's, apart from [these differences](differences.md); the options of
node-redis 4 work too. Subscribing is in [Pub/sub](pub-sub.md), and MULTI and EXEC in
[Transactions](transactions.md). The commands of \`json\`, \`ft\`, \`ts\`, \`bf\` and their kin have
[a table of their own](module-commands.md).

They cover every command and option of Redis 8.8 and Valkey 9.1, apart from the HELP subcommands, CLIENT
REPLY, and those that only servers or their own tests send. Valkey has whatever Redis 7.2 has; for a later
command, "Since" names Valkey if it has that too.

| Tested | Commands | Meaning |
| --- | --- | --- |
| real server | ${onServer} | Its spec runs it on those of Redis 6.2, 7.0, 8.0 and 8.8 and Valkey 8.1 and 9.1 that have it. MODULE LOAD, LOADEX and UNLOAD run on Redis 7.0 |
| arguments | ${entries.length - onServer} | It is newer than those servers, and has **not run against a real one**. Its spec compares the arguments that it sends with node-redis's |

${groups.map((group) => `[${titleOf(group)}](#${anchorOf(group)})`).join(' · ')}

${groups.map(toSection).join('\n')}`;
}
