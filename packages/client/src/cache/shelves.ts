import { RESP_TYPES, type CommandArguments } from '@keyrail/commands';
import type { Request } from '../request/request';
import type { Decoding } from '../resp/decoding';

export type Shelf<Item> = Map<string, Item>;

/** The shelves for calls with one string, and for all others, whose ids could look the same. */
type Pair<Item> = readonly [plain: Shelf<Item>, other: Shelf<Item>];

/**
 * Files what belongs to a read: on a shelf by its command, scope and decoding, and there by `idOf`.
 * So most hits need no string to be built and hashed, which would be a third of their cost.
 */
export class Shelves<Item> {
  readonly #all = new Map<string, Pair<Item>>();
  /** What each command has used last. */
  readonly #latest = new Map<string, { scope: string; decoding: Decoding; pair: Pair<Item> }>();

  shelfOf({ args, decoding, state }: Request): Shelf<Item> {
    const command = String(args[0]);
    const scope = state!.cacheScope!;
    let latest = this.#latest.get(command);
    if (latest?.scope !== scope || latest.decoding !== decoding) {
      const name = `${command} ${formOf(decoding)} ${scope}`;
      const pair = this.#all.get(name) ?? [new Map(), new Map()];
      this.#all.set(name, pair);
      this.#latest.set(command, (latest = { scope, decoding, pair }));
    }
    return latest.pair[isPlain(args) ? 0 : 1];
  }

  clear(): void {
    for (const pair of this.#all.values()) for (const shelf of pair) shelf.clear();
    this.#all.clear();
    this.#latest.clear();
  }
}

export function idOf(args: CommandArguments): string {
  if (isPlain(args)) return args[1] as string;
  let id = '';
  for (let at = 1; at < args.length; at++) {
    const argument = args[at];
    const binary = typeof argument === 'object';
    const text = binary ? Buffer.from(argument).toString('latin1') : String(argument);
    id += `${binary ? '#' : ':'}${text.length}:${text}`;
  }
  return id;
}

function isPlain(args: CommandArguments): boolean {
  return args.length === 2 && typeof args[1] === 'string';
}

/** The same for two decodings exactly if they make the same of every reply. */
function formOf(decoding: Decoding): string {
  const { aggregates } = decoding;
  const scalars =
    +decoding.bulkBuffers |
    (+decoding.statusBuffers << 1) |
    (+decoding.verbatimBuffers << 2) |
    (+decoding.integerStrings << 3) |
    (+decoding.bigNumberStrings << 4) |
    (+decoding.doubleStrings << 5);
  if (aggregates === undefined) return String(scalars);
  return `${scalars},${aggregates[RESP_TYPES.MAP]?.name},${aggregates[RESP_TYPES.SET]?.name}`;
}
