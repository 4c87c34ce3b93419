/// <reference types="mocha" />
import { FLAVORS, isAvailable } from './binaries';
import type { Flavor } from './binaries';
import { sharedServer } from './server';
import type { TestServer } from './server';

export const PROTOCOLS = [2, 3] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface Variant {
  readonly flavor: Flavor;
  readonly RESP: Protocol;
  /** The flavor's shared server, emptied before each test. Read it inside a test or hook. */
  readonly server: TestServer;
  /** What `createClient` needs for this variant. Read it inside a test or hook. */
  readonly options: { url: string; RESP: Protocol };
}

/** Declares the same tests for each flavor, on RESP2 and on RESP3. One that is missing is skipped. */
export function eachServerAndProtocol(
  declare: (variant: Variant) => void,
  flavors: readonly Flavor[] = FLAVORS,
): void {
  for (const flavor of flavors) {
    const suite = isAvailable(flavor) ? describe : describe.skip;
    for (const RESP of PROTOCOLS) {
      suite(`on ${flavor}, RESP${RESP}`, () => {
        let server: TestServer | undefined;
        before(async () => {
          server = await sharedServer(flavor);
        });
        beforeEach(() => server?.call('FLUSHALL'));
        declare({
          flavor,
          RESP,
          get server() {
            if (!server) throw new Error('The server exists only inside a test or a hook');
            return server;
          },
          get options() {
            return { url: this.server.url, RESP };
          },
        });
      });
    }
  }
}
