import { join } from 'node:path';
import { startCluster, startServer } from '@keyrail/test-utils';
import Original from 'ioredis5';
import View from 'keyrail/ioredis';
import { compare, Stage, TIMEOUT } from './harness';
import { DIFFERENCES, VIEW_CLUSTER_DIFFERENCE, VIEW_DIFFERENCES } from './ioredis-differences';
import { play } from './ioredis-player';
import { clusterPrograms, serverPrograms } from './ioredis-programs';

/** It is no workspace, so it has no name to be imported by. */
const DROP_IN = join(__dirname, '../../packages/drop-ins/ioredis');

const IMITATIONS = [
  ['@keyrail/ioredis', require(DROP_IN), DIFFERENCES],
  ['keyrail/ioredis', View, [...DIFFERENCES, ...VIEW_DIFFERENCES]],
] as const;

/** Sets and hashes stay in the encoding that keeps their order. */
const config = ['set-max-listpack-value 1000000', 'hash-max-listpack-value 1000000'];

const SETTINGS = [
  ['one server', () => startServer({ config }), serverPrograms, 60],
  ['a cluster', () => startCluster({ config, nodeTimeout: 15_000 }), clusterPrograms, 15],
] as const;

for (const [setting, start, programs, count] of SETTINGS) {
  describe(`Random programs for ioredis on ${setting}`, function () {
    this.timeout(TIMEOUT);
    let servers;
    before(async () => (servers = await start()));
    after(() => servers.stop());

    for (const [name, imitation, differences] of IMITATIONS) {
      it(`run on ${name} as on the original`, () =>
        compare({
          stage: new Stage(servers),
          programs,
          count,
          original: Original,
          imitation,
          play,
          differences:
            imitation === View && programs === clusterPrograms
              ? [...differences, VIEW_CLUSTER_DIFFERENCE]
              : differences,
          manual: ['docs/migrating-ioredis.md'],
        }));
    }
  });
}
