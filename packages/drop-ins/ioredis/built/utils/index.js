'use strict';

const isInt = (value) => /^-?\d+$/.test(value);

function convertBufferToString(value, encoding) {
  if (Array.isArray(value)) return value.map((each) => convertBufferToString(each, encoding));
  return Buffer.isBuffer(value) ? value.toString(encoding) : value;
}

/** The options that a port, a path or a URL stands for. All but `family` stay strings. */
function parseURL(text) {
  if (isInt(text)) return { port: text };
  const isPath = /^\/(?!\/)/.test(text);
  const hasScheme = /^\w+:\/\//.test(text);
  const url = new URL(hasScheme ? text : `redis://${isPath ? text : text.replace(/^\/\//, '')}`);
  /** @type {Record<string, string | number>} */
  const options = Object.fromEntries(url.searchParams);
  if (isInt(options.family)) options.family = Number(options.family);
  if (url.username || url.password) {
    options.username = decodeURIComponent(url.username);
    options.password = decodeURIComponent(url.password);
  }
  if (isPath) options.path = decodeURIComponent(url.pathname);
  else if (url.pathname.length > 1) options.db = url.pathname.slice(1);
  if (url.hostname) options.host = url.hostname.replace(/^\[|\]$/g, '');
  if (url.port) options.port = url.port;
  return options;
}

exports.CONNECTION_CLOSED_ERROR_MSG = 'Connection is closed.';
exports.convertBufferToString = convertBufferToString;
exports.convertMapToArray = (map) => [...map].flat();
exports.convertObjectToArray = (object) => Object.entries(object).flat();
exports.isInt = isInt;
exports.noop = () => {};
exports.packObject = (flat) =>
  Object.fromEntries(flat.flatMap((name, index) => (index % 2 ? [] : [[name, flat[index + 1]]])));
exports.parseURL = parseURL;
exports.sample = (list, from = 0) => list[from + Math.floor(Math.random() * (list.length - from))];
exports.toArg = (value) => String(value ?? '');
exports.wrapMultiResult = (replies) =>
  replies && replies.map((reply) => (reply instanceof Error ? [reply] : [null, reply]));
exports.zipMap = (keys, values) => new Map(keys.map((key, index) => [key, values[index]]));
