import { double, keyword, pushFlag, pushOption, pushOptional } from '../shared';
import type { CommandArguments, KeyFinder, RedisArgument } from '../shared';
import { pushCoordinates } from './shared';
import type { GeoCoordinates, GeoUnit } from './shared';

/** The centre of a search: a member, or a point. A polygon has none, so it takes `null`. */
export type GeoCenter = RedisArgument | GeoCoordinates | null;

interface Circle {
  radius: number;
  unit: GeoUnit;
}

interface Box {
  width: number;
  height: number;
  unit: GeoUnit;
}

/** Distances are in metres from its centroid. Since Valkey 9.0. */
interface Polygon {
  /** Its corners, in order. */
  polygon: readonly GeoCoordinates[];
}

/** The area to search. */
export type GeoShape = Circle | Box | Polygon;

export interface GeoSearchOptions {
  /** Order by distance from the centre. */
  SORT?: 'ASC' | 'DESC';
  /** How many at most. With ANY they are the first found, not the nearest. */
  COUNT?: number | { value: number; ANY?: boolean };
}

export interface GeoStoreOptions extends GeoSearchOptions {
  /** Store each member's distance as its score, in place of its position. */
  STOREDIST?: boolean;
}

function pushSearchOptions(
  args: CommandArguments,
  options: GeoSearchOptions | undefined,
): CommandArguments {
  pushOptional(args, options?.SORT);
  const count = options?.COUNT;
  if (typeof count !== 'object' || count === null) return pushOption(args, 'COUNT', count);
  args.push('COUNT', count.value);
  return pushFlag(args, 'ANY', count.ANY);
}

/** Appends what GEOSEARCH and GEOSEARCHSTORE share. */
export function pushSearch(
  args: CommandArguments,
  center: GeoCenter,
  shape: GeoShape,
  options: GeoSearchOptions | undefined,
): CommandArguments {
  const { radius, width, height, unit, polygon } = (shape ?? {}) as Partial<Circle & Box & Polygon>;
  const given = [radius, width, height, unit, polygon ?? undefined].filter(
    (part) => part !== undefined,
  ).length;
  if (given === 2 && radius !== undefined && unit !== undefined) {
    pushCenter(args, center).push('BYRADIUS', double(radius), unit);
  } else if (given === 3 && width !== undefined && height !== undefined && unit !== undefined) {
    pushCenter(args, center).push('BYBOX', double(width), double(height), unit);
  } else if (given === 1 && Array.isArray(polygon)) {
    if (center !== null && center !== undefined) {
      throw new TypeError('a polygon has no center: give null');
    }
    args.push('BYPOLYGON', polygon.length);
    for (const corner of polygon) pushCoordinates(args, corner);
  } else {
    throw new TypeError(
      'the shape must be { radius, unit }, { width, height, unit } or { polygon }',
    );
  }
  return pushSearchOptions(args, options);
}

function pushCenter(args: CommandArguments, center: GeoCenter): CommandArguments {
  if (center === null) throw new TypeError('a circle or a box needs a center');
  if (typeof center !== 'object' || ArrayBuffer.isView(center)) {
    args.push('FROMMEMBER', center);
    return args;
  }
  args.push('FROMLONLAT');
  return pushCoordinates(args, center);
}

/** Appends what follows the centre in the GEORADIUS family. */
export function pushRadius(
  args: CommandArguments,
  radius: RedisArgument,
  unit: GeoUnit,
  options: GeoSearchOptions | undefined,
): CommandArguments {
  args.push(double(radius), unit);
  return pushSearchOptions(args, options);
}

/** Appends where a command of the GEORADIUS family stores its matches. */
export function pushStore(
  args: CommandArguments,
  destination: RedisArgument,
  options: GeoStoreOptions | undefined,
): CommandArguments {
  args.push(options?.STOREDIST ? 'STOREDIST' : 'STORE', destination);
  return args;
}

/** The first key and, among the options from `optionsAt` on, the last STORE, which is the one used. */
export function keyAndStore(optionsAt: number): KeyFinder {
  return (args) => {
    const found = [1];
    for (let position = optionsAt; position < args.length - 1; position++) {
      const option = keyword(args[position]);
      if (option === 'STORE' || option === 'STOREDIST') found[1] = ++position;
    }
    return found;
  };
}
