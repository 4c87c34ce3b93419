export { createDropIn, type DropInFactories, type OriginalClasses } from './create';
export { locate, type Location, type ObservedCall, type Observer } from './observer';
export { parseOptions, parseURL } from './options';
export { createLegacyDropIn, type LegacyCommand, type LegacyObserver } from './legacy';
