import type { Feature } from '../client/feature';
import { coverWrites } from '../once/cover-writes';

/** The `exactlyOnce` option of a call. */
export const exactlyOnce: Feature = { equipment: { coverWrites } };
