// Reads a map in any form that a protocol and a type mapping can give it.
const { toPairs } = require('./common-transformers');

function isPlainObject(value) {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof Map) && !Buffer.isBuffer(value);
}

function pairsOf(value) {
  if (value instanceof Map) return [...value];
  if (isPlainObject(value)) return Object.entries(value);
  if (!Array.isArray(value)) return [];
  if (value.every((item) => Array.isArray(item) && item.length === 2)) return value;
  return value.length === 1 ? pairsOf(value[0]) : toPairs(value);
}

const entriesOf = (value) => pairsOf(value).map(([name, item]) => [String(name), item]);

exports.isPlainObject = isPlainObject;
exports.keyToString = String;
exports.mapLikeEntries = entriesOf;
exports.mapLikeValues = (value) =>
  Array.isArray(value) ? value : pairsOf(value).map(([, item]) => item);
exports.mapLikeToObject = (value) => Object.fromEntries(entriesOf(value));
exports.mapLikeToFlatArray = (value) => entriesOf(value).flat();

/** The value under the first of these names that the map has, exactly or else in any case. */
exports.getMapValue = (value, names) => {
  const entries = entriesOf(value);
  for (const spell of [String, (name) => name.toLowerCase()]) {
    for (const name of names) {
      const entry = entries.find(([found]) => spell(found) === spell(name));
      if (entry) return entry[1];
    }
  }
};
