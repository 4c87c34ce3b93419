import { startCluster, startServer } from '@keyrail/test-utils';
import { originalPath } from '../drop-ins/node-redis-app';
import { sourcePath } from '../drop-ins/node-redis-sources';
import { compare, Stage, TIMEOUT } from './harness';
import { differencesOf, MANUAL } from './node-redis-differences';
import { play } from './node-redis-player';
import { programsOf } from './node-redis-programs';

const IMITATIONS = [
  { name: 'keyrail', major: 6, isDropIn: false },
  { name: 'keyrail/v4', major: 4, isDropIn: false },
  ...[4, 5, 6].map((major) => ({ name: 'the drop-in', major, isDropIn: true })),
];

const SETTINGS = [
  { title: 'on one server', count: 30 },
  { title: 'when connections are cut', count: 5, outage: 'cut' },
  { title: 'when the server restarts', count: 2, outage: 'restart' },
  { title: 'in a cluster', count: 8, isCluster: true },
];

describe("random programs against node-redis's API", function () {
  this.timeout(TIMEOUT);
  let single: Stage, clustered: Stage;

  before(async () => {
    const servers = await Promise.all([startServer(), startCluster()]);
    [single, clustered] = servers.map((it) => new Stage(it));
  });

  for (const { name, major, isDropIn } of IMITATIONS) {
    for (const { title, count, outage, isCluster = false } of SETTINGS) {
      it(`run on ${name} as on node-redis ${major}, ${title}`, () => {
        const dialect = { major, isDropIn, isCluster };
        return compare({
          stage: isCluster ? clustered : single,
          programs: programsOf(dialect, outage),
          count,
          original: { redis: require(originalPath(major)), major },
          imitation: { redis: require(isDropIn ? sourcePath(major) : name), major },
          play,
          differences: differencesOf(dialect),
          manual: MANUAL,
        });
      });
    }
  }
});
