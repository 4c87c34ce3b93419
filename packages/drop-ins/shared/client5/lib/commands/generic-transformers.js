// The helpers that modules written for node-redis 5 and 6 import.
const { RESP_TYPES } = require('keyrail');
const { version } = require('../../../package.json');
const common = require('./common-transformers');

const { append, appendCounted, toList, toNumber, toPairs } = common;
const PROTOTYPE = version.startsWith('5.') ? null : Object.prototype;

/** A reply that needs work on RESP2 alone. */
const onResp2 = (transform) => ({ 2: transform, 3: undefined });

const toDouble = (reply, _preserve, typeMapping) =>
  typeMapping?.[RESP_TYPES.DOUBLE] === String ? reply : toNumber(reply);

const toDoubleOrNull = (reply, ...rest) => (reply === null ? null : toDouble(reply, ...rest));

const toObject = (pairs) => Object.setPrototypeOf(Object.fromEntries(pairs), PROTOTYPE);

function toTuples(reply, _preserve, typeMapping) {
  const form = typeMapping?.[RESP_TYPES.MAP];
  if (form === Array) return reply;
  const map = new Map(toPairs(reply).map(([name, value]) => [String(name), value]));
  return form === Map ? map : toObject(map);
}

const toMessage = (typeMapping, [id, fields]) => ({
  id,
  message: toTuples(fields, undefined, typeMapping),
});

/** A transform with its last two arguments given. */
const bound = (transform) => (preserve, typeMapping) => (reply) =>
  transform(reply, preserve, typeMapping);

exports.isNullReply = (reply) => reply === null;
exports.isArrayReply = Array.isArray;
exports.transformBooleanReply = onResp2((reply) => reply === 1);
exports.transformBooleanArrayReply = onResp2((replies) => replies.map((reply) => reply === 1));
exports.transformDoubleArgument = common.fromNumber;
exports.transformStringDoubleArgument = common.fromBound;
exports.transformDoubleReply = onResp2(toDouble);
exports.transformNullableDoubleReply = onResp2(toDoubleOrNull);
exports.transformDoubleArrayReply = onResp2((replies, ...rest) =>
  replies.map((reply) => toDouble(reply, ...rest)),
);
exports.createTransformDoubleReplyResp2Func = bound(toDouble);
exports.createTransformNullableDoubleReplyResp2Func = bound(toDoubleOrNull);
exports.transformTuplesReply = toTuples;
exports.createTransformTuplesReplyFunc = bound(toTuples);
exports.transformTuplesToMap = (reply, convert) =>
  toObject(toPairs(reply).map(([name, value]) => [String(name), convert(value)]));
exports.transformSortedSetReply = {
  2: (reply, ...rest) =>
    toPairs(reply).map(([value, score]) => ({ value, score: toDouble(score, ...rest) })),
  3: (reply) => reply.map(([value, score]) => ({ value, score })),
};
exports.transformStreamMessageReply = toMessage;
exports.transformStreamMessageNullReply = (typeMapping, reply) =>
  reply && toMessage(typeMapping, reply);
exports.transformStreamMessagesReply = (replies, typeMapping) =>
  replies.map((reply) => toMessage(typeMapping, reply));
exports.transformEXAT = common.transformEXAT;
exports.transformPXAT = common.transformPXAT;
exports.evalFirstKeyIndex = common.evalFirstKeyIndex;
exports.pushEvalArguments = common.pushEvalArguments;
exports.pushVariadicArguments = (args, values) => append(args, toList(values));
exports.pushVariadicNumberArguments = (args, values) => append(args, toList(values).map(String));
exports.pushVariadicArgument = appendCounted;
exports.parseOptionalVariadicArgument = (parser, name, values) => {
  if (values === undefined) return;
  parser.push(name);
  parser.pushVariadicWithLength(values);
};
exports.transformRedisJsonArgument = (document) => JSON.stringify(document);
exports.transformRedisJsonReply = (reply, reviver) => JSON.parse(String(reply), reviver);
exports.transformRedisJsonNullReply = (reply, reviver) =>
  reply === null ? null : exports.transformRedisJsonReply(reply, reviver);
