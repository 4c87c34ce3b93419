import { PACKS } from '@keyrail/commands';
import { ALL_COMMANDS, type AllCommands } from '@keyrail/commands/all';
import * as modules from '@keyrail/commands/modules';
import { V4_PACKS, type V4Packs } from './packs';
import * as replacements from './replies';

type Without<Name, Mark extends string> = Name extends `${infer Head}${Mark}${infer Tail}`
  ? `${Head}${Without<Tail, Mark>}`
  : Name & string;

/** What all spellings of a method have in common with their module's name. */
type Letters<Name> = Uppercase<Without<Without<Name, '_'>, '-'>>;

type Replacements = {
  [Name in keyof typeof replacements as Letters<Name>]: (typeof replacements)[Name];
};

/** Every command, under each of its method names, with node-redis 4's reply. */
export type V4Commands = {
  [Name in keyof AllCommands]: Name extends typeof PACKS
    ? V4Packs
    : Letters<Name> extends keyof Replacements
      ? Replacements[Letters<Name>]
      : AllCommands[Name];
};

const replacementOf = new Map<unknown, unknown>(
  Object.entries(replacements).map(([name, module]) => [
    modules[name as keyof typeof replacements],
    module,
  ]),
);

export const V4_COMMANDS = Object.fromEntries([
  ...Object.entries(ALL_COMMANDS).map(([name, module]) => [
    name,
    replacementOf.get(module) ?? module,
  ]),
  [PACKS, V4_PACKS],
]) as V4Commands;
