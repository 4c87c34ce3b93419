/// <reference types="mocha" />
import { isAvailable } from './binaries';
import type { Flavor } from './binaries';

/** Declares the same tests for each flavor. Those of one that is not available count as skipped. */
export function eachFlavor<F extends Flavor>(
  flavors: readonly F[],
  declare: (this: Mocha.Suite, flavor: F) => void,
): void {
  for (const flavor of flavors) {
    const suite = isAvailable(flavor) ? describe : describe.skip;
    suite(`on ${flavor}`, function () {
      declare.call(this, flavor);
    });
  }
}
