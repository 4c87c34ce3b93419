export const isPlainObject: (value: unknown) => value is Record<string, unknown>;
export const keyToString: (key: unknown) => string;
export const mapLikeEntries: (value: unknown) => [string, unknown][];
export const mapLikeValues: (value: unknown) => unknown[];
export const mapLikeToObject: (value: unknown) => Record<string, unknown>;
export const mapLikeToFlatArray: (value: unknown) => unknown[];
export const getMapValue: (value: unknown, names: string[]) => unknown;
