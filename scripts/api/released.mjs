// The names that releases have promised: each entry's exports, and the members of each export.
// In their file, a paragraph has owners, a colon, and the names that every one of those has.
import { ts } from '../build/compile.mjs';
import { ENTRIES } from '../project.mjs';
import { checker, exportsOfEntry, isOurs, resolve, specifierOf, wrap } from './declarations.mjs';

const { Class, Function, Type, Variable } = ts.SymbolFlags;

/** Those of the type and of the value, inherited or not. */
function membersOf(symbol) {
  const types = [
    symbol.flags & Type && checker.getDeclaredTypeOfSymbol(symbol),
    symbol.flags & (Class | Function | Variable) && checker.getTypeOfSymbol(symbol),
  ];
  return types.flatMap((type) => (type ? checker.getPropertiesOfType(type) : []));
}

/** What Node's types declare is not ours to promise, and a symbol has no name that lasts. */
const isPromised = ({ name, declarations }) =>
  /^[\w$-]+$/.test(name) && (!declarations?.length || declarations.some(isOurs));

/** For each entry and each export, as `keyrail` and `keyrail.ErrorReply`, the names that it has now. */
function readNames(counts = () => true) {
  const namesOf = (symbols) => new Set(symbols.filter(counts).map(({ name }) => name));
  return new Map(
    ENTRIES.flatMap((entry) => {
      const exports = exportsOfEntry(entry);
      const owner = specifierOf(entry);
      return [
        [owner, namesOf(exports)],
        ...exports.map((it) => [`${owner}.${it.name}`, namesOf(membersOf(resolve(it)))]),
      ];
    }),
  );
}

/** The text of the file, for a release of what is built now. */
export function toPromises() {
  const ownersOf = new Map();
  for (const [owner, names] of readNames(isPromised)) {
    for (const name of names) ownersOf.set(name, [...(ownersOf.get(name) ?? []), owner]);
  }
  const paragraphs = new Map();
  for (const name of [...ownersOf.keys()].sort()) {
    const owners = wrap(ownersOf.get(name).sort());
    paragraphs.set(owners, [...(paragraphs.get(owners) ?? []), name]);
  }
  return [...paragraphs].map(([owners, names]) => `${owners}:\n${wrap(names)}\n`).join('\n');
}

/** The promised names that the build lacks. */
export function findLost(promises) {
  const present = readNames();
  return promises.split('\n\n').flatMap((paragraph) => {
    const [owners, names] = paragraph.split(':').map((words) => words.trim().split(/\s+/));
    return owners.flatMap((owner) =>
      names.filter((name) => !present.get(owner)?.has(name)).map((name) => `${owner}.${name}`),
    );
  });
}
