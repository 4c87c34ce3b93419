// The helpers that modules written for node-redis 4 import.
const { GeoReplyWith } = require('keyrail/v4');
const common = require('./common-transformers');

const { append, appendCounted, toList, toNumber, toPairs } = common;

const toTuples = (reply) => Object.setPrototypeOf(Object.fromEntries(toPairs(reply)), null);
const toMessage = ([id, fields]) => ({ id, message: toTuples(fields) });
const toMember = ([value, score]) => ({ value, score: toNumber(score) });
const toNumberOrNull = (reply) => (reply === null ? null : toNumber(reply));

exports.GeoReplyWith = GeoReplyWith;
exports.transformBooleanReply = (reply) => reply === 1;
exports.transformBooleanArrayReply = (replies) => replies.map((reply) => reply === 1);
exports.transformNumberInfinityReply = toNumber;
exports.transformNumberInfinityNullReply = toNumberOrNull;
exports.transformNumberInfinityNullArrayReply = (replies) => replies.map(toNumberOrNull);
exports.transformNumberInfinityArgument = common.fromNumber;
exports.transformStringNumberInfinityArgument = common.fromBound;
exports.transformTuplesReply = toTuples;
exports.transformStreamMessageReply = toMessage;
exports.transformStreamMessagesReply = (replies) => replies.map(toMessage);
exports.transformStreamsMessagesReply = (streams) =>
  streams && streams.map(([name, messages]) => ({ name, messages: messages.map(toMessage) }));
exports.transformSortedSetMemberReply = toMember;
exports.transformSortedSetWithScoresReply = (reply) => toPairs(reply).map(toMember);
exports.transformEXAT = common.transformEXAT;
exports.transformPXAT = common.transformPXAT;
exports.evalFirstKeyIndex = common.evalFirstKeyIndex;
exports.pushEvalArguments = common.pushEvalArguments;
exports.pushVerdictArguments = (args, values) => append(args, toList(values));
exports.pushVerdictNumberArguments = (args, values) => append(args, toList(values).map(String));
exports.pushVerdictArgument = appendCounted;
exports.pushOptionalVerdictArgument = (args, name, values) =>
  values === undefined ? args : appendCounted(append(args, [name]), values);
