export * from '@keyrail/commands/modules';
export * from '@keyrail/commands/pack-modules';
