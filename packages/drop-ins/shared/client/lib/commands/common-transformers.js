// The helpers of generic-transformers that every version has, under one name or another.
const INFINITIES = new Map([
  ['inf', Infinity],
  ['+inf', Infinity],
  ['-inf', -Infinity],
]);

exports.toNumber = (reply) => INFINITIES.get(String(reply)) ?? Number(String(reply));

exports.fromNumber = (value) => {
  if (value === Infinity) return '+inf';
  return value === -Infinity ? '-inf' : String(value);
};

exports.fromBound = (value) => (typeof value === 'number' ? exports.fromNumber(value) : value);

/** @returns {[any, any][]} */
exports.toPairs = (flat) =>
  Array.from({ length: flat.length >> 1 }, (_, index) => [flat[2 * index], flat[2 * index + 1]]);

exports.toList = (oneOrMany) => (Array.isArray(oneOrMany) ? oneOrMany : [oneOrMany]);

/** Appends in place, and so without the limit that a call's arguments have. */
exports.append = (args, ...lists) => {
  for (const list of lists) for (const item of list) args.push(item);
  return args;
};

exports.appendCounted = (args, oneOrMany) => {
  const items = exports.toList(oneOrMany);
  return exports.append(args, [String(items.length)], items);
};

exports.transformEXAT = (time) =>
  String(typeof time === 'number' ? time : Math.floor(time.getTime() / 1000));

exports.transformPXAT = (time) => String(typeof time === 'number' ? time : time.getTime());

exports.evalFirstKeyIndex = (options) => options?.keys?.[0];

exports.pushEvalArguments = (args, options) =>
  exports.append(exports.appendCounted(args, options?.keys ?? []), options?.arguments ?? []);
