export type { V4Commands } from './commands';
export { commands, makeV4Client, type CreateV4Client } from './create';
export type { LegacyModeClient, LegacyModeMembers, LegacyModeMulti } from './legacy-mode';
export type { V4Members } from './members';
