// How long the event loop stalls while a cluster of 1,000 nodes is discovered and refreshed.
// Run it with: npm run bench:topology
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { encode, startScriptedServer, type Reply } from '@keyrail/test-utils';
import { createCluster } from 'keyrail';

const SHARDS = 500;
const SLOTS = 16_384;
/** Resharding leaves a primary with several ranges, each of which the slot map lists in full. */
const RANGES = SHARDS * 4;
const REFRESHES = 10;
const LIMIT = 20;

/** The simulated cluster, in terms of how far it has come from its first state. */
interface Layout {
  /** By how many shards the ownership of every range has moved on. */
  rotation: number;
  /** Whether each replica has swapped roles with its primary. */
  failedOver: boolean;
  /** The nodes of each generation have addresses of their own. */
  generation: number;
}

function toSlotMap({ rotation, failedOver, generation }: Layout): Buffer {
  const start = (range: number): number => Math.round((range * SLOTS) / RANGES);
  const node = (index: number): Reply => {
    const number = generation * SHARDS * 2 + index;
    return [`node-${number}.invalid`, 6379, String(number).padStart(40, '0'), []];
  };
  return encode(
    Array.from({ length: RANGES }, (_, range) => {
      const shard = (range + rotation) % SHARDS;
      const nodes = [node(shard), node(shard + SHARDS)];
      return [start(range), start(range + 1) - 1, ...(failedOver ? nodes.reverse() : nodes)];
    }),
  );
}

/** One server plays every node, in a process of its own so that its work is not measured. */
async function serve(): Promise<void> {
  let slotMap: Buffer;
  const server = await startScriptedServer(([name, subcommand]) => {
    if (name !== 'CLUSTER') return undefined;
    // It cannot know which node a connection is meant for.
    if (subcommand === 'MYID') return encode(null);
    process.send!('asked');
    return slotMap;
  });
  process.on('message', (layout: Layout) => {
    slotMap = toSlotMap(layout);
    process.send!({ host: server.host, port: server.port });
  });
  process.on('disconnect', () => process.exit());
}

interface Stall {
  wall: number;
  /** The most CPU time within one turn. It leaves out the time that other processes took. */
  cpu: number;
}

/** Watches every turn of the event loop while `task` runs. */
async function longestStall(task: () => Promise<unknown>): Promise<Stall> {
  const longest = { wall: 0, cpu: 0 };
  const read = (): Stall => {
    const { user, system } = process.cpuUsage();
    return { wall: performance.now(), cpu: (user + system) / 1000 };
  };
  let last = read();
  const timer = setInterval(() => {
    const current = read();
    const wall = current.wall - last.wall;
    longest.wall = Math.max(longest.wall, wall);
    // The process's CPU time includes that of the compiler's and the collector's own threads.
    longest.cpu = Math.max(longest.cpu, Math.min(wall, current.cpu - last.cpu));
    last = current;
  }, 1);
  await task();
  await sleep(5);
  clearInterval(timer);
  return longest;
}

async function until(condition: () => boolean): Promise<void> {
  const deadline = performance.now() + 30_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Waited in vain for ${condition}`);
    await sleep(10);
  }
}

async function measure(server: ChildProcess): Promise<void> {
  const layout: Layout = { rotation: 0, failedOver: false, generation: 0 };
  let asked = 0;
  server.on('message', (message) => message === 'asked' && asked++);
  async function announce(change: Partial<Layout>): Promise<{ host: string; port: number }> {
    server.send(Object.assign(layout, change));
    for (;;) {
      const [message] = await once(server, 'message');
      if (message !== 'asked') return message;
    }
  }
  async function refreshed(times: number): Promise<void> {
    // The next question shows that the last answer has been taken in.
    const target = asked + times + 1;
    await until(() => asked >= target);
  }

  const address = await announce({});
  const cluster = createCluster({
    rootNodes: [{ socket: address }],
    nodeAddressMap: () => address,
    useReplicas: true,
    topologyRefreshInterval: 100,
  });
  let ready = 0;
  let removed = 0;
  cluster.on('node-ready', () => ready++).on('node-removed', () => removed++);
  const nodes = SHARDS * 2;
  const phases: Record<string, () => Promise<unknown>> = {
    'first discovery, and connecting to every node': async () => {
      await cluster.connect();
      await until(() => ready === nodes);
    },
    [`${REFRESHES} refreshes with no change`]: () => refreshed(REFRESHES),
    [`${REFRESHES} refreshes in which every slot moves`]: async () => {
      for (let rotation = 1; rotation <= REFRESHES; rotation++) {
        await announce({ rotation });
        await until(() => cluster.slots[0].master.address === `node-${rotation}.invalid:6379`);
      }
    },
    'every primary fails over': async () => {
      const [successor] = cluster.slots[0].replicas;
      await announce({ failedOver: true });
      await until(() => cluster.slots[0].master === successor);
    },
    'every node is replaced': async () => {
      await announce({ generation: 1 });
      await until(() => ready === 2 * nodes && removed === nodes);
    },
  };

  console.log(`${nodes} nodes, ${RANGES} slot ranges. The longest stall, in ms:\n`);
  const show = (name: string, ...columns: string[]): void =>
    console.log(name.padEnd(48) + columns.map((column) => column.padStart(10)).join(''));
  show('', 'elapsed', 'CPU time');
  // What compiling the sources has left behind is not the client's garbage.
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  await sleep(100);
  let longest = 0;
  try {
    for (const [name, phase] of Object.entries(phases)) {
      const { wall, cpu } = await longestStall(phase);
      show(name, wall.toFixed(1), cpu.toFixed(1));
      longest = Math.max(longest, wall);
    }
  } finally {
    cluster.destroy();
  }
  console.log(`\nLongest event-loop stall: ${longest.toFixed(1)} ms (the limit is ${LIMIT} ms)`);
  if (longest > LIMIT) process.exitCode = 1;
}

if (process.argv[2] === 'serve') {
  void serve();
} else {
  const server = fork(__filename, ['serve']);
  void measure(server).finally(() => server.disconnect());
}
