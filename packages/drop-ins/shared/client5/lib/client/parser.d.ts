export type { CommandParser } from 'keyrail';
