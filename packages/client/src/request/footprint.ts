import { ignoresState, runsScript } from './effects';
import type { Request } from './request';
import { keysOf, partsOf } from './transaction';

/** A key as a name to compare. Two binary keys may come to one name, which errs on the safe side. */
export function nameOfKey(key: unknown): string {
  return String(ArrayBuffer.isView(key) ? Buffer.from(key as Uint8Array) : key);
}

/** The keys that a request reads or writes. `undefined` if that may be any. */
function touchedBy(request: Request): string[] | undefined {
  if (ignoresState(request.args)) return [];
  // One whose caller has left has let go of its arguments.
  if (request.settled) return undefined;
  const isWide = (part: Request): boolean =>
    part.operation.replacesData ||
    (part.operation.keys(part.args).length === 0 &&
      (part.operation.readOnly || runsScript(part.args)));
  return partsOf(request).some(isWide) ? undefined : keysOf(request).map(nameOfKey);
}

/** Some requests, by what they touch, so as to find those whose order to another one matters. */
export class Footprint {
  readonly #all = new Set<Request>();
  readonly #wide = new Set<Request>();
  readonly #byKey = new Map<string, Set<Request>>();

  add(request: Request): void {
    const keys = touchedBy(request);
    if (keys?.length === 0) return;
    this.#all.add(request);
    if (keys === undefined) this.#wide.add(request);
    for (const key of keys ?? [])
      this.#byKey.set(key, (this.#byKey.get(key) ?? new Set<Request>()).add(request));
  }

  conflictsWith(other: Request): boolean {
    return !this.#conflicts(other).next().done;
  }

  /** Removes the requests that conflict with `other`, and returns them. */
  takeConflicts(other: Request): Request[] {
    const taken: Request[] = [];
    for (const [request, group] of this.#conflicts(other)) {
      group.delete(request);
      taken.push(request);
    }
    return taken;
  }

  /** Two requests conflict if they share a key, and one of them writes. */
  *#conflicts(other: Request): Generator<[Request, Set<Request>], void> {
    const keys = touchedBy(other);
    if (keys?.length === 0) return;
    const groups = keys ? [this.#wide, ...keys.map((key) => this.#byKey.get(key))] : [this.#all];
    for (const group of groups)
      for (const request of group ?? [])
        if (!other.operation.readOnly || !request.operation.readOnly) yield [request, group!];
  }
}
