// Reads the parameters and replies of the command modules from their source, as a user sees them.
import { join } from 'node:path';
import { ts } from './build/compile.mjs';
import { COMMANDS_FOLDER } from './command-modules.mjs';

const { factory, SyntaxKind, NodeBuilderFlags } = ts;
const IN_FULL =
  NodeBuilderFlags.NoTruncation |
  NodeBuilderFlags.IgnoreErrors |
  NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  NodeBuilderFlags.UseSingleQuotesForStringLiteralType;

const named = (name, ...types) => factory.createTypeReferenceNode(name, types);

/** What the tagged types of reply-types.ts come to without a type mapping. */
const UNTAGGED = new Map([
  ['BulkString', () => named('string')],
  ['Verbatim', () => named('string')],
  ['Integer', () => named('number')],
  ['Double', () => named('number')],
  ['Status', (text = named("'OK'")) => text],
  ['MapReply', (value) => named('Record', named('string'), value)],
  ['SetReply', (member) => factory.createArrayTypeNode(member)],
]);

const pathOf = ({ group, name, file = name }) => join(COMMANDS_FOLDER, group, `${file}.ts`);
const isOwnType = (node) =>
  (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
  !node.getSourceFile().isDeclarationFile;

/** All that the commands' types need of Node's, which take long to load. */
const GLOBALS = { path: 'globals.d.ts', text: 'interface Buffer extends Uint8Array {}' };

function createProgram(paths) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2018.d.ts'],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Node10,
  };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (path) => (path === GLOBALS.path ? GLOBALS.text : ts.sys.readFile(path));
  return ts.createProgram([GLOBALS.path, ...paths], options, host);
}

/** Both readers also give `types`: the declarations of the types that their texts name. */
export function readTypes(modules) {
  const program = createProgram(modules.map(pathOf));
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const toNode = (type, flags = 0) => checker.typeToTypeNode(type, undefined, IN_FULL | flags);

  /** The node's text in plain types. It adds those that need a definition to `types`. */
  function print(root, types, file = root.getSourceFile()) {
    const write = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file);

    function visit(original) {
      if (original.kind === SyntaxKind.ExportKeyword) return undefined;
      // A reader cannot see the constant in `(typeof MODES)[keyof typeof MODES]`, so list its values.
      if (ts.isTypeNode(original) && original.pos >= 0 && isComputed(original))
        return visit(toNode(checker.getTypeFromTypeNode(original), NodeBuilderFlags.InTypeAlias));

      const node = ts.visitEachChild(original, visit, undefined);
      if (ts.isUnionTypeNode(node)) {
        const distinct = new Map(node.types.map((type) => [write(type), type]));
        if (distinct.has('string')) distinct.delete("'OK'");
        if (distinct.size < node.types.length)
          return factory.createUnionTypeNode([...distinct.values()]);
      }
      const name = ts.isExpressionWithTypeArguments(node) ? node.expression : node.typeName;
      if (!name) return node;
      if (UNTAGGED.has(name.text)) return UNTAGGED.get(name.text)(...(node.typeArguments ?? []));
      const symbol = name.symbol ?? checker.getSymbolAtLocation(name);
      const declaration = symbol && resolve(symbol).declarations?.find(isOwnType);
      if (declaration) types.add(declaration);
      return node;
    }
    return write(visit(root));
  }

  /** A rest parameter such as `...all: Parameters<typeof other>` stands for those of the other. */
  function spread(parameter) {
    const { dotDotDotToken, type } = parameter;
    if (!dotDotDotToken || type?.typeName?.text !== 'Parameters') return [parameter];
    const [other] = checker.getTypeFromTypeNode(type.typeArguments[0]).getCallSignatures();
    return other.declaration.parameters.flatMap(spread);
  }

  function printParameter(parameter, types) {
    const { dotDotDotToken, name, questionToken, initializer, type } = parameter;
    const label = ts.isIdentifier(name) ? name.text : 'options';
    const node = type ?? toNode(checker.getTypeAtLocation(parameter));
    const text = print(node, types, parameter.getSourceFile());
    return `${dotDotDotToken ? '...' : ''}${label}${questionToken || initializer ? '?' : ''}: ${text}`;
  }

  return {
    /** Each overload's `parameters`, and the `reply`. */
    callOf(module) {
      const file = program.getSourceFile(pathOf(module));
      const signatures = (name) => {
        const symbol = checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(file));
        return checker.getTypeOfSymbol(resolve(symbol)).getCallSignatures();
      };
      const types = new Set();
      const overloads = signatures('transformArguments').map(({ declaration }) =>
        declaration.parameters.flatMap(spread).map((one) => printParameter(one, types)),
      );
      const reply = print(toNode(signatures('transformReply')[0].getReturnType()), types, file);
      // No reply is declared so: the checker has met a type that `createProgram` does not load.
      if (/\bany\b/.test(reply)) throw new Error(`Cannot read the reply type of ${module.name}`);
      return { overloads, reply, types };
    },

    /** The `text` of a type's declaration, with the comments on its members. */
    definitionOf(declaration) {
      const types = new Set();
      const text = print(declaration, types);
      return { text: text.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)), types };
    },
  };
}

function isComputed(node) {
  const holdsTypeof = (child) => ts.isTypeQueryNode(child) || ts.forEachChild(child, holdsTypeof);
  const isContainer = ts.isTypeLiteralNode(node) || ts.isUnionTypeNode(node);
  return !isContainer && holdsTypeof(node);
}
