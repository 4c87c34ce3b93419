// Reads stay in the client's availability zone, and leave it only while that zone's node is down.
import { createCluster } from 'keyrail';
import { run, startCluster } from './support';

run(async () => {
  const servers = await startCluster({ primaries: 1, replicas: 1 });
  const [primary, replica] = servers.nodes;
  const cluster = createCluster({
    rootNodes: [{ url: primary.url }],
    readFrom: 'any',
    availabilityZone: 'b',
    // Valkey reports each node's zone by itself.
    zoneOf: ({ port }) => (port === replica.port ? 'b' : 'a'),
  });
  cluster.on('error', () => {}); // Each failed attempt to reach the dead node comes here.
  await cluster.connect();

  await cluster.set('price', 42);
  console.log('Replicas that have the write:', await cluster.wait(1, 5000));

  async function read(): Promise<void> {
    await primary.call('CONFIG', 'RESETSTAT');
    await Promise.all(Array.from({ length: 100 }, () => cluster.get('price')));
    const { cmdstat_get: calls = 'calls=0' } = await primary.info('commandstats');
    console.log(`Of 100 reads, ${/\d+/.exec(calls)![0]} went to zone a`);
  }

  await read();
  console.log('The replica in zone b dies');
  await replica.kill();
  await read();
  await cluster.close();
});
