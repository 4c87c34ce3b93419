// The pages in docs/commands/: each method's call form and reply, and the types that those name.
import { readTypes } from './command-types.mjs';

const WIDTH = 100;

const code = (text) => `\`${text}\``;
const fenced = (text) => `\`\`\`text\n${text}\n\`\`\``;
const oneLine = (text) => text.replace(/\/\*\*[^]*?\*\//g, '').replace(/\s*\n\s*/g, ' ');
const nameOf = (declaration) => declaration.name.text;

function toCall(method, parameters, reply) {
  const list = parameters.map(oneLine);
  const result = `=> ${oneLine(reply)}`;
  const line = `${method}(${list.join(', ')}) ${result}`;
  if (line.length <= WIDTH || list.length === 0) return line;
  return `${method}(\n${list.map((parameter) => `  ${parameter},\n`).join('')}) ${result}`;
}

function toPage({ title, index, prefix = '', entries }, { callOf, definitionOf }) {
  const calls = entries.map(callOf);
  const definitions = new Map();
  const define = (declaration) => {
    if (definitions.has(declaration)) return;
    definitions.set(declaration, definitionOf(declaration));
    definitions.get(declaration).types.forEach(define);
  };
  for (const { types } of calls) types.forEach(define);

  const declarations = [...definitions.keys()].sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  // Two modules may each have a type of one name, and a link has to lead to the right one.
  const headingOf = (declaration) => {
    const namesakes = declarations.filter((other) => nameOf(other) === nameOf(declaration));
    const number = namesakes.length > 1 ? ` ${namesakes.indexOf(declaration) + 1}` : '';
    return `Type ${code(nameOf(declaration))}${number}`;
  };
  const anchorOf = (type) => headingOf(type).toLowerCase().replaceAll('`', '').replaceAll(' ', '-');
  const toLinks = (types) =>
    [...types].map((type) => `[${code(nameOf(type))}](#${anchorOf(type)})`).join(', ');
  const withLinks = (text, types) =>
    types.size > 0 ? `${fenced(text)}\n\nTypes: ${toLinks(types)}` : fenced(text);

  const toMethod = ({ methods, text, since, tested }, position) => {
    const { overloads, reply, types } = calls[position];
    const [method, ...others] = methods;
    const forms = overloads.map((parameters) => toCall(prefix + method, parameters, reply));
    return `### ${code(method)}

${text}

${withLinks(forms.join('\n'), types)}

Also ${others.map((other) => code(prefix + other)).join(', ')}. Since ${since}. Tested: ${tested}.
`;
  };
  const toType = (declaration) => {
    const { text, types } = definitions.get(declaration);
    return `### ${headingOf(declaration)}\n\n${withLinks(text, types)}\n`;
  };

  return `<!-- Written by \`npm run generate\` from the command modules and their specs. Do not edit. -->

# ${title} commands

[The index](../${index}) says what "Tested" means. See also [how to read a call form](../commands.md#call-forms).

## Methods

${entries.map(toMethod).join('\n')}
## Types

${declarations.map(toType).join('\n')}`;
}

/** The text of each group's page, by its file name. */
export function toPages(groups) {
  const types = readTypes(groups.flatMap(({ entries }) => entries));
  return new Map(groups.map((group) => [group.page, toPage(group, types)]));
}

/** A method's name as a link from an index to its entry. */
export const linkTo = (page, method) =>
  `[${code(method)}](commands/${page}#${method.toLowerCase()})`;
