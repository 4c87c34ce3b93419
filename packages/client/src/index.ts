// What the entry points of `keyrail` are made of. The cluster and the views have doors of their own.
export type { ClientStats, ClientStatus } from './session/interface';
export { Client, type ClientOf, type FeatureMembers } from './client/client';
export { commandOptions, type LeadingOptions } from './client/command-options';
export { CommandSet, type Extensions } from './client/command-set';
export { defineScript } from './client/define-script';
export type * from './client/extensions';
export type * from './client/factory-types';
export type { KeyScanOptions, ScanIteratorOptions, SetStreamOptions } from './client/feature';
export type * from './client/types';
export { makeClient } from './create/create-client';
export * from './create/create-pool';
export * from './create/create-sentinel';
export * from './errors';
export * from './features';
export type { ReadFrom, ZoneOptions } from './backend/read-from';
export type { NodeAddressMap } from './options/address-map';
export type * from './options/types';
export type { CommandTrace, ConnectTrace } from './request/tracing';
