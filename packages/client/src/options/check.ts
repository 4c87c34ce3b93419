// Each check takes `undefined` and `null` as an option left out. None shows a string that it was
// given: a password in the wrong place is still a password.
import { EventEmitter } from 'node:events';
import { mistake } from '../errors';

export function invalidOption(name: string, problem: string): TypeError {
  return mistake('INVALID_OPTION', `The option ${name} ${problem}`);
}

export function check<T>(name: string, value: T, valid: boolean, expected: string): T | undefined {
  if (value === undefined || value === null) return undefined;
  if (valid) return value;
  let got: unknown = `this ${typeof value}`;
  if (typeof value === 'number' && name !== 'password') got = value;
  if (value === '') got = 'an empty string';
  if (value instanceof Promise) got = 'a promise';
  throw invalidOption(name, `must be ${expected}, not ${got}`);
}

/** A promise, a client, a socket, a list or a Map is an object too, but holds no options. */
export function isOptions(value: unknown): boolean {
  const it = Object(value) as Record<PropertyKey, unknown>;
  const isOther =
    typeof it.then === 'function' || Symbol.iterator in it || it instanceof EventEmitter;
  return typeof value === 'object' && (!isOther || Boolean(it.url ?? it.host ?? it.socket));
}

/** Whether a value wants anything: it is not off, empty or zero, in any way that people write that. */
export function asksFor(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return typeof value === 'string'
    ? !/^(0*|false|no|none|off|disabled?|null|undefined)$/i.test(value.trim())
    : Boolean(value);
}

export function ofType<T>(
  name: string,
  value: T,
  type: 'string' | 'boolean' | 'function' | 'object',
): T | undefined {
  return check(name, value, typeof value === type, `${type === 'object' ? 'an' : 'a'} ${type}`);
}

export function oneOf<T>(name: string, value: T, ...choices: T[]): T | undefined {
  return check(name, value, choices.includes(value), choices.join(' or '));
}

/** A whole number, or a string of digits, as an environment variable gives. */
export function integer(
  name: string,
  value: unknown,
  min: number,
  max = 2 ** 53,
): number | undefined {
  const number = (
    typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? +value : value
  ) as number;
  const range = max < 2 ** 53 ? `${min} to ${max}` : `${min} up`;
  const valid = Number.isInteger(number) && number >= min && number <= max;
  return check(name, number, valid, `a whole number from ${range}`);
}

/** A time limit or an interval in ms. 0 turns it off, which is `Infinity` from here on. */
export function duration(name: string, value: number | undefined): number | undefined {
  const ms = check(name, value, typeof value === 'number' && value >= 0, 'a number of ms');
  return ms === 0 ? Infinity : ms;
}
