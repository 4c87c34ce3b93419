import { join } from 'node:path';
import { startCluster, startServer } from '@keyrail/test-utils';
import Original from 'ioredis5';
import View from 'keyrail/ioredis';
import { compare, Stage, TIMEOUT } from './harness';
import { DIFFERENCES, VIEW_CLUSTER_DIFFERENCE, VIEW_DIFFERENCES } from './ioredis-differences';
import { play } from './ioredis-player';
import { clusterPrograms, serverPrograms } from './ioredis-programs';

/** It is no workspace, so it has no name to be imported by. */
const DropIn = require(join(__dirname, '../../packages/drop-ins/ioredis'));

/** Its connections speak RESP3, whose replies have to be reshaped. */
class Caching extends DropIn {
  constructor(port, host, options) {
    super(port, host, { ...options, keyrail: { clientSideCache: true } });
  }
}

/** Sets and hashes stay in the encoding that keeps their order. */
const config = ['set-max-listpack-value 1000000', 'hash-max-listpack-value 1000000'];

const SETTINGS = [
  {
    setting: 'one server',
    start: () => startServer({ config }),
    programs: serverPrograms,
    count: 40,
    imitations: [
      ['@keyrail/ioredis', DropIn, []],
      ['@keyrail/ioredis with a cache', Caching, []],
      ['keyrail/ioredis', View, VIEW_DIFFERENCES],
    ],
  },
  {
    setting: 'a cluster',
    start: () => startCluster({ config, nodeTimeout: 15_000 }),
    programs: clusterPrograms,
    count: 12,
    imitations: [
      ['@keyrail/ioredis', DropIn, []],
      ['keyrail/ioredis', View, [...VIEW_DIFFERENCES, VIEW_CLUSTER_DIFFERENCE]],
    ],
  },
] as const;

for (const { setting, start, programs, count, imitations } of SETTINGS) {
  describe(`Random programs for ioredis on ${setting}`, function () {
    this.timeout(TIMEOUT);
    let servers;
    before(async () => (servers = await start()));
    after(() => servers.stop());

    for (const [name, imitation, differences] of imitations) {
      it(`run on ${name} as on the original`, () =>
        compare({
          stage: new Stage(servers),
          programs,
          count,
          original: Original,
          imitation,
          play,
          differences: [...DIFFERENCES, ...differences],
          manual: ['docs/migrating-ioredis.md'],
        }));
    }
  });
}
