// Writes api-report.md from the built declarations. With --check it fails if that is out of date.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ts } from './build/compile.mjs';
import { ASSIGNED_ENTRIES, ENTRIES, exportsPath, keepCurrent, ROOT } from './project.mjs';

const DIST = join(ROOT, 'dist');
const entryFile = (entry) => join(DIST, `${exportsPath(entry)}.d.ts`);
const paths = readdirSync(DIST, { recursive: true })
  .filter((file) => file.endsWith('.d.ts') && !ASSIGNED_ENTRIES.includes(file.slice(0, -5)))
  .map((file) => join(DIST, file));
const program = ts.createProgram(paths, {
  strict: true,
  module: ts.ModuleKind.Node16,
  types: ['node'],
  lib: ['lib.es2023.d.ts'],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const statements = paths.flatMap((path) => [...program.getSourceFile(path).statements]);

/** Without the suffixes that keep names apart in a joined file. */
const plain = (text) => text.replace(/\$\w+|(?<=[A-Z\d])_d\b/g, '');
const print = (node) =>
  plain(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .replace(/^declare |^\s*#private;\n/gm, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
const oneLine = (text) => text.replace(/\s*\n\s*/g, ' ');
const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (node) => checker.getExportsOfModule(checker.getSymbolAtLocation(node));
const wrap = (words) =>
  words
    .join(' ')
    .replace(/(.{1,100})(?: |$)/g, '$1\n')
    .trimEnd();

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

const commands = statements.filter(ts.isModuleDeclaration).map(toCommandLine).filter(Boolean);
const isDeclaration = (node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node);
const declarations = statements
  .filter((node) => isDeclaration(node) && !summarised.has(node))
  .map(describe);

function listExports(entry) {
  const names = exportsOf(program.getSourceFile(entryFile(entry))).map(({ name }) => name);
  return section(entry === 'index' ? 'keyrail' : `keyrail/${entry}`, wrap(names.sort()));
}

const section = (title, text) => `## ${title}\n\n\`\`\`text\n${text}\n\`\`\`\n`;
const byName = (texts) => {
  const key = (text) =>
    text.replace(/^(abstract )?(class|const|function|interface|namespace|type) /, '');
  return [...new Set(texts)].sort((a, b) => (key(a) < key(b) ? -1 : 1)).join('\n');
};

const report = [
  '# The public API\n\nWhat each entry exports, then every declaration that those reach. `npm run api` writes this file.\n',
  ...ENTRIES.map(listExports),
  section('Commands', byName(commands)),
  section('Declarations', byName(declarations)),
].join('\n');

keepCurrent(join(ROOT, 'api-report.md'), report, 'npm run api');
