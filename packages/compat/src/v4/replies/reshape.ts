import { isOptions } from '@keyrail/commands';
import type { CommandArguments, CommandFacts, TypeMapping } from '@keyrail/commands';

export interface Module extends CommandFacts {
  transformArguments(...args: never[]): CommandArguments;
  transformReply(reply: never, preserved: never, typeMapping?: TypeMapping): unknown;
}

export type ReplyOf<Original extends Module> = ReturnType<Original['transformReply']>;

/** A module with the arguments and the facts of another, and a reply of its own. */
export interface Reshaped<Original extends Module, Reply> extends CommandFacts {
  readonly transformArguments: Original['transformArguments'];
  transformReply(reply: never, preserved: never, typeMapping?: TypeMapping): Reply;
}

/** `convert` gets the original's reply, made with `mapping` on top of the call's own. */
export function reshape<Original extends Module, Reply>(
  original: Original,
  convert: (reply: ReplyOf<Original>) => Reply,
  mapping?: TypeMapping,
): Reshaped<Original, Reply> {
  return {
    ...original,
    transformReply(reply, preserved, typeMapping) {
      const merged = mapping ? { ...typeMapping, ...mapping } : typeMapping;
      return convert(original.transformReply(reply, preserved, merged) as ReplyOf<Original>);
    },
  };
}

/** Takes the prototype off a plain object. What a type mapping has asked for stays as it is. */
export function bare<Value extends object>(map: Value): Value {
  return Object.getPrototypeOf(map) === Object.prototype ? Object.setPrototypeOf(map, null) : map;
}

/** Takes the prototype off the fields of every stream entry. */
export function withBareMessages<Reply>(reply: Reply): Reply {
  if (Array.isArray(reply)) reply.forEach(withBareMessages);
  else if (isOptions(reply) && 'message' in reply) bare(reply.message as object);
  else if (isOptions(reply)) Object.values(reply).forEach(withBareMessages);
  return reply;
}

/** An object as the `name, value, …` that the server sent. */
export function toFlat<Value extends object>(object: Value): (string | Value[keyof Value])[] {
  return Object.entries(object).flat();
}
