// Another machine, as far as the network can tell:
//
//   this process ──veth── a router ──veth── the host
//
// Packets are dropped and delayed at the router. A kernel notices what its own rules and queues do to
// a packet, and would not retransmit and back off as it does on a real network.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { cleanUp } from './clean-up';
import type { Executable } from './debian';
import { isInNamespace, runTool } from './namespace';
import { killChild, spawnChild } from './processes';
import type { Direction } from './proxy';

export interface DropOptions {
  /** Both by default. */
  direction?: Direction;
  /** Only for the server on this port. */
  port?: number;
  /** Leave later connections alone, as when a firewall has forgotten the open ones. */
  openOnly?: boolean;
}

/** A network namespace that lasts as long as one idle process, which ends when this one does. */
class Namespace {
  private constructor(private readonly holder: ChildProcessWithoutNullStreams) {}

  static async make(): Promise<Namespace> {
    const holder = spawnChild('unshare', ['--net', 'sh', '-c', 'echo; exec cat'], {});
    cleanUp(() => killChild(holder));
    await once(holder.stdout, 'data');
    return new Namespace(holder);
  }

  get pid(): number {
    return this.holder.pid!;
  }

  /** The words before a command that run it inside. */
  get entry(): string[] {
    return ['nsenter', `--net=/proc/${this.pid}/ns/net`];
  }
}

/** The router's two devices, by the way that packets leave through them. */
const DEVICES: Record<Direction, string> = { toServer: 'to-server', toClient: 'to-client' };

let hosts = 0;

/** A machine for servers to run on, behind a link that can be broken and slowed down. */
export class TestHost {
  private constructor(
    /** It exists only in the test's namespaces. */
    readonly address: string,
    private readonly router: Namespace,
    private readonly inside: Namespace,
  ) {}

  static async start(): Promise<TestHost> {
    if (!isInNamespace()) throw new Error('A host needs itInNamespace() or spawnInNamespace()');
    const number = ++hosts;
    const [near, far, device] = [`10.${number}.1`, `10.${number}.2`, `host${number}`];
    const [router, inside] = await Promise.all([Namespace.make(), Namespace.make()]);
    const configure = async (entry: string[], ...lines: string[]): Promise<void> => {
      for (const line of lines) await runTool('ip', line, entry);
    };
    const raise = (name: string, address: string): string[] => [
      `address add ${address}/24 dev ${name}`,
      // The kernel would otherwise hand on packets of 64 kB, which no real link carries.
      `link set ${name} gso_max_segs 1 up`,
    ];

    await configure(
      [],
      `link add name ${device} type veth peer name ${DEVICES.toClient} netns ${router.pid}`,
      ...raise(device, `${near}.2`),
      `route add ${far}.0/24 via ${near}.1`,
    );
    await configure(
      router.entry,
      `link add name ${DEVICES.toServer} type veth peer name uplink netns ${inside.pid}`,
      ...raise(DEVICES.toClient, `${near}.1`),
      ...raise(DEVICES.toServer, `${far}.1`),
    );
    await configure(
      inside.entry,
      'link set lo up',
      ...raise('uplink', `${far}.2`),
      `route add default via ${far}.1`,
    );
    const [command, ...args] = [...router.entry, 'sh', '-c'];
    await once(
      spawnChild(command, [...args, 'echo 1 >/proc/sys/net/ipv4/ip_forward'], {}),
      'close',
    );

    const host = new TestHost(`${far}.2`, router, inside);
    await host.#nft('add table ip faults');
    await host.#nft('add chain ip faults link { type filter hook forward priority 0 ; }');
    return host;
  }

  /** The same program, run on this host. It keeps its process id, so signals reach it. */
  wrap({ command, args }: Executable): Executable {
    const [entry, ...flags] = this.inside.entry;
    return { command: entry, args: [...flags, command, ...args] };
  }

  /** Drops packets until `deliver()`. Neither end is told. */
  async drop({ direction, port, openOnly = false }: DropOptions = {}): Promise<void> {
    const open = openOnly ? localPortsTo(this.address) : undefined;
    if (open?.length === 0) throw new Error(`No connection to ${this.address} is open`);
    const ways = direction ? [direction] : (['toServer', 'toClient'] as const);
    const rules = ways.map((way) => {
      const [client, server] = way === 'toServer' ? ['sport', 'dport'] : ['dport', 'sport'];
      const matches = [`oifname ${DEVICES[way]}`];
      if (port !== undefined) matches.push(`tcp ${server} ${port}`);
      if (open) matches.push(`tcp ${client} { ${open.join(', ')} }`);
      return `add rule ip faults link ${matches.join(' ')} drop`;
    });
    await this.#nft(rules.join(' ; '));
  }

  /** Ends every `drop()`. What a kernel still holds comes with its next retransmission. */
  deliver(): Promise<void> {
    return this.#nft('flush chain ip faults link');
  }

  /** Lets so many bits a second pass each way, for all connections together. */
  async throttle(bitsPerSecond: number): Promise<void> {
    const bucket = `tbf rate ${bitsPerSecond}bit burst 4k limit 16k`;
    for (const device of Object.values(DEVICES)) {
      await runTool('tc', `qdisc replace dev ${device} root ${bucket}`, this.router.entry);
    }
  }

  /** How many bytes this side's kernel has yet to get across, for closed sockets too. */
  get undelivered(): number {
    return socketsTo(this.address).reduce((sum, { queued }) => sum + queued, 0);
  }

  #nft(line: string): Promise<void> {
    return runTool('nft', line, this.router.entry);
  }
}

function localPortsTo(address: string): number[] {
  return [...new Set(socketsTo(address).map(({ port }) => port))];
}

/** The TCP sockets of this namespace that lead to an address, as the kernel lists them. */
function socketsTo(address: string): { port: number; queued: number }[] {
  const bytes = Buffer.from(address.split('.').map(Number));
  const remote = (endianness() === 'LE' ? bytes.reverse() : bytes).toString('hex');
  const row = new RegExp(`:(\\w{4}) ${remote}:\\w{4} \\w\\w (\\w{8}):`, 'gi');
  return Array.from(
    readFileSync('/proc/self/net/tcp', 'utf8').matchAll(row),
    ([, port, queued]) => ({
      port: parseInt(port, 16),
      queued: parseInt(queued, 16),
    }),
  );
}

/** Makes a host, for the option `on` of a server, a cluster or a Sentinel set. */
export function startHost(): Promise<TestHost> {
  return TestHost.start();
}
