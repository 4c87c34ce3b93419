import { defineScript, invalidArgument } from '@keyrail/client';
import { warnUnknownOptions, withSource, type Normalised } from '@keyrail/client/view';
import type { RedisArgument } from '@keyrail/commands';
import type { ScriptDefinition } from './types';
import { Verb, verbOf, type Call, type KeyPrefix } from './verb';

/** A script's first use on a connection brings its source along, and so keeps its place in line. */
const bringSource: Normalised['adapt'] = (request, known) => {
  if (!known.has(request.operation.script)) request.args = withSource(request);
  known.add(request.operation.script);
};

/** What `defineCommand` makes of a definition: an EVALSHA whose first arguments are given. */
export class Script extends Verb {
  readonly #head: unknown[];
  /** The EVAL that stands in for it, which works on any server and loads the script there. */
  readonly #withSource: Verb;

  constructor(name: string, definition: ScriptDefinition) {
    const { lua, numberOfKeys, readOnly } = Object(definition) as ScriptDefinition;
    if (typeof lua !== 'string') throw invalidArgument(`defineCommand: ${name} needs its lua`);
    warnUnknownOptions(definition, ['lua', 'numberOfKeys', 'readOnly']);
    const suffix = readOnly ? '_ro' : '';
    const { transformers } = verbOf(`evalsha${suffix}`, true);
    super(`evalsha${suffix}`, { lua, transformers, adapt: bringSource });
    const sha = defineScript({ SCRIPT: lua }).SHA1;
    this.#head = typeof numberOfKeys === 'number' ? [sha, String(numberOfKeys)] : [sha];
    this.#withSource = new Verb(`eval${suffix}`, { transformers });
  }

  override toArguments(
    params: unknown[],
    prefix: KeyPrefix | undefined,
    verbatim: boolean,
  ): RedisArgument[] {
    return super.toArguments([...this.#head, ...params], prefix, verbatim);
  }

  withSource(call: Call): Call {
    const verb = this.#withSource;
    return { ...call, verb, args: [verb.name, this.lua!, ...call.args.slice(2)] };
  }
}

/** In a batch NOSCRIPT would come too late to mend, so a script's first call brings its source. */
export function toSourceAdder(): (call: Call) => Call {
  let loaded: Set<Verb> | undefined;
  return (call) => {
    if (call.verb.lua === undefined || (loaded ??= new Set()).has(call.verb)) return call;
    loaded.add(call.verb);
    return (call.verb as Script).withSource(call);
  };
}
