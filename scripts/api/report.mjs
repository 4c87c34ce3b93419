// The report of each entry: what it exports, and the declarations that those reach.
import { ts } from '../build/compile.mjs';
import { ENTRIES } from '../project.mjs';
import { checker, exportsOf, exportsOfEntry, isOurs, resolve } from './declarations.mjs';
import { specifierOf, statements, wrap } from './declarations.mjs';

/** A declaration stands in the first report that reaches it. So the entries that others build on lead. */
const ORDER = [...new Set(['core', 'commands', ...ENTRIES])];

const printer = ts.createPrinter({ removeComments: true });

/** Without the suffixes that keep names apart in a joined file. */
const plain = (text) => text.replace(/\$\w+|(?<=[A-Z\d])_d\b/g, '');
const print = (node) =>
  plain(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .replace(/^declare |^\s*#private;\n/gm, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
const oneLine = (text) => text.replace(/\s*\n\s*/g, ' ');

/** The declarations that a command's line stands for. */
const summarised = new Set();

/** `NAME(arguments) => reply` if the namespace is a command module. */
function toCommandLine(namespace) {
  const parts = new Map(exportsOf(namespace.name).map((symbol) => [symbol.name, resolve(symbol)]));
  if (!parts.has('transformArguments')) return;
  summarised.add(namespace);
  for (const { valueDeclaration, declarations } of parts.values()) {
    if (!valueDeclaration) continue;
    for (const node of declarations)
      summarised.add(ts.isVariableDeclaration(node) ? node.parent.parent : node);
  }
  const signatures = (name) => checker.getTypeOfSymbol(parts.get(name)).getCallSignatures();
  const forms = signatures('transformArguments').map(
    ({ declaration }) => `(${declaration.parameters.map(print).join(', ')})`,
  );
  const reply = checker.typeToString(
    signatures('transformReply')[0].getReturnType(),
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
  );
  return oneLine(plain(`${namespace.name.text}${forms.join(' | ')} => ${reply}`));
}

function describe(node) {
  if (node.name?.text.startsWith('modules')) return 'namespace modules { /* keyrail/commands */ }';
  if (/^(AllCommands|\w+Pack)$/.test(node.name?.text)) {
    // A method that is called as its module is needs no mention.
    const names = node.members.map(({ name, type }) => [
      name.text ?? print(name),
      print(type).replace('typeof ', ''),
    ]);
    const others = names
      .filter(([name, module]) => name !== module)
      .map(([name, module]) => `${name}=${module}`);
    return `interface ${node.name.text} {\n${wrap(others)}\n}`;
  }
  const text = print(node);
  return oneLine(text).length <= 160 ? oneLine(text) : text;
}

const commandLines = new Map(
  statements.filter(ts.isModuleDeclaration).map((node) => [node, toCommandLine(node)]),
);

const reported = new Set();

/** The statements that declare these symbols and all that they refer to, but for those reported before. */
function takeReached(symbols) {
  const reached = [];
  function take(symbol) {
    for (const node of resolve(symbol).declarations?.filter(isOurs) ?? []) {
      const statement = ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
      if (statement === undefined || reported.has(statement)) continue;
      reported.add(statement);
      reached.push(statement);
    }
  }
  function follow(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) take(symbol);
    node.forEachChild(follow);
  }
  symbols.forEach(take);
  // It grows as it is walked.
  for (const statement of reached) follow(statement);
  return reached;
}

const section = (title, text) => text && `## ${title}\n\n\`\`\`text\n${text}\n\`\`\`\n`;
const byName = (texts) => {
  const key = (text) =>
    text.replace(/^(abstract )?(class|const|function|interface|namespace|type) /, '');
  return [...new Set(texts)].sort((a, b) => (key(a) < key(b) ? -1 : 1)).join('\n');
};

function toReport(entry, index) {
  const exports = exportsOfEntry(entry);
  const reached = takeReached(exports);
  const earlier = ORDER.slice(0, index).map((it) => `[${it}](${it}.md)`);
  const elsewhere =
    index === 0 ? '' : ` A declaration that is not here is in ${earlier.join(', ')}.`;
  return [
    `# ${specifierOf(entry)}\n\n\`npm run api\` writes this file.${elsewhere}\n`,
    section('Exports', wrap(exports.map(({ name }) => name).sort())),
    section('Commands', byName(reached.flatMap((node) => commandLines.get(node) ?? []))),
    section('Declarations', byName(reached.filter((node) => !summarised.has(node)).map(describe))),
  ]
    .filter(Boolean)
    .join('\n');
}

export const toReports = () =>
  new Map(ORDER.map((entry, index) => [entry, toReport(entry, index)]));
