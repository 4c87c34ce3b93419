'use strict';
const { tracingChannel } = require('node:diagnostics_channel');

exports.channels = {
  command: tracingChannel('ioredis:command'),
  batch: tracingChannel('ioredis:batch'),
  connect: tracingChannel('ioredis:connect'),
};

/** A `TracingChannel` has `hasSubscribers` only since Node 20.13. */
exports.isListenedTo = ({ start, end, asyncStart, asyncEnd, error }) =>
  start.hasSubscribers ||
  end.hasSubscribers ||
  asyncStart.hasSubscribers ||
  asyncEnd.hasSubscribers ||
  error.hasSubscribers;

/**
 * Returns the action's own promise. The channel's would be one more to reject, unheard.
 * @returns {any}
 */
exports.trace = (channel, context, action) => {
  let promise;
  channel.tracePromise(() => (promise = action()), context).catch(() => {});
  return promise;
};

/**
 * How many arguments a trace shows, by the start of the command's name. The first that fits counts.
 * @type {[number, RegExp][]}
 */
const SHOWN = [
  [1, /^(set|mset|[lr]push|sadd|zadd|xadd|pfadd|s?publish)/],
  [2, /^(hm?set|lset|linsert)/],
  [
    Infinity,
    /^(acl|client|cluster|command|config|function|memory|script|ping|pubsub|[ps]?subscribe|[ps]unsub)/,
  ],
  [
    Infinity,
    /^(get|del|exists|p?expire|persist|pttl|psetex|psync|incr|decr|substr|eval|exec|sort|[hsz]?scan)/,
  ],
  [
    Infinity,
    /^(b[ilrz]|geo|pf|hmget|hincr|l(len|m|range|rem|trim)|rpop|s(card|diff|inter|ism|m|rand|rem|union))/,
  ],
  [Infinity, /^(x(?!autoclaim|nack|setid)|z(?!union))/],
];

exports.sanitizeArgs = (name, args) => {
  const command = name.toLowerCase();
  const setsPassword = /^(acl setuser|config set)$/i.test(`${command} ${args[0]}`);
  const [count] = setsPassword ? [2] : (SHOWN.find(([, start]) => start.test(command)) ?? [0]);
  return args.map((argument, index) => (index < count ? String(argument) : '?'));
};
