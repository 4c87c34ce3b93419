import type { TypeMapping } from 'keyrail';

export { RESP_TYPES } from 'keyrail';
export const PUSH_TYPE_MAPPING: TypeMapping;
