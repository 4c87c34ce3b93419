import type { RootHookObject } from 'mocha';
import { fetchServers } from './binaries';
import { beginTest, endTest, releaseAll } from './clean-up';
import { setRunningTest } from './time-limit';

export const mochaHooks: RootHookObject = {
  // A first download must not count against some test's time limit.
  async beforeAll(this: Mocha.Context) {
    this.timeout(0);
    await fetchServers();
  },
  beforeEach(this: Mocha.Context) {
    setRunningTest(this.currentTest);
    beginTest();
  },
  afterEach() {
    setRunningTest(undefined);
    return endTest();
  },
  afterAll: releaseAll,
};
