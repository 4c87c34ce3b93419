import { PACKS } from '@keyrail/commands';
import { ALL_COMMANDS, type AllCommands } from '@keyrail/commands/all';
import { V4_PACKS, type V4Packs } from './packs';
import { replace, type Replaced } from './packs/adapt';
import * as replacements from './replies';

/** Every command, under each of its method names, with node-redis 4's reply. */
export type V4Commands = {
  [Name in keyof AllCommands]: Name extends typeof PACKS
    ? V4Packs
    : Replaced<AllCommands, typeof replacements>[Name];
};

export const V4_COMMANDS: V4Commands = {
  ...replace(ALL_COMMANDS, replacements),
  [PACKS]: V4_PACKS,
};
