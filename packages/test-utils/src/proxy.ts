import { connect } from 'node:net';
import type { Socket } from 'node:net';
import { cleanUp } from './clean-up';
import { Listener } from './listener';
import { Pipe } from './pipe';
import type { Line } from './pipe';
import { CommandReader } from './resp';

export type Direction = 'toServer' | 'toClient';

export interface Address {
  host: string;
  port: number;
}

/** A command's name in any case, or a test of the whole command. */
export type CommandMatch = string | ((command: string[]) => boolean);

export interface StallOptions {
  /** Both by default. */
  direction?: Direction;
  /** Leave later connections alone, as when a firewall has forgotten the open ones. */
  openOnly?: boolean;
}

export interface ProxyOptions {
  /**
   * Treat the bytes that it holds back as a kernel does: those of a client that has closed its socket
   * are still delivered, and only a reset ends them.
   */
  lingering?: boolean;
}

interface Link extends Record<Direction, Pipe> {
  client: Socket;
  server: Socket;
}

/** A cut that waits for its moment. */
interface Trap {
  direction: Direction;
  /** How many bytes of the chunk pass before the cut, or `undefined` if this is not the moment. */
  spring(chunk: Buffer, commands: PassingCommand[]): number | undefined;
  sprung(): void;
}

/** `start` and `end` count from the start of the chunk that completes the command. */
interface PassingCommand {
  command: string[];
  start: number;
  end: number;
}

const DIRECTIONS: Direction[] = ['toServer', 'toClient'];

/** A TCP proxy that cuts, stalls, slows and splits the traffic between clients and a server. */
export class FaultProxy extends Listener {
  /** How many connections it has accepted so far. */
  totalConnections = 0;
  /** Every command that was let through, in order of arrival. */
  readonly commands: string[][] = [];
  readonly #links = new Set<Link>();
  readonly #traps = new Set<Trap>();
  readonly #stalled = new Set<Direction>();
  readonly #line: Line = { pieceSize: () => Infinity, delay: 0, bytesPerMs: Infinity };
  readonly #lingering: boolean;
  #target: Address;

  constructor(target: Address, { lingering = false }: ProxyOptions = {}) {
    super();
    this.#target = target;
    this.#lingering = lingering;
  }

  get liveConnections(): number {
    return [...this.#links].filter((link) => !link.client.destroyed).length;
  }

  /** Sends later connections to another server. */
  retarget(target: Address): void {
    this.#target = target;
  }

  cut(): void {
    for (const { client, server } of this.#links) {
      client.destroy();
      server.destroy();
    }
  }

  /** Lets `count` more bytes pass, then cuts the connection that carried the last. */
  cutAfterBytes(count: number, direction: Direction = 'toClient'): Promise<void> {
    return this.#setTrap(direction, (chunk) => {
      if (count <= chunk.length) return count;
      count -= chunk.length;
      return undefined;
    });
  }

  /** Cuts the next connection to send such a command, so that the server never gets it whole. */
  cutBeforeCommand(match: CommandMatch): Promise<void> {
    return this.#setTrap('toServer', (_, commands) => find(commands, match)?.start);
  }

  /** Cuts the next connection to send such a command, once it has run and before its reply. */
  cutAfterCommand(match: CommandMatch): Promise<void> {
    return this.#setTrap('toServer', (_, commands) => find(commands, match)?.end);
  }

  /** Holds all bytes back, and closes nothing. */
  stall({ direction, openOnly = false }: StallOptions = {}): void {
    for (const stalled of direction ? [direction] : DIRECTIONS) {
      if (!openOnly) this.#stalled.add(stalled);
      for (const link of this.#links) link[stalled].stall();
    }
  }

  /** Delivers what was held back, and carries on. */
  resume(): void {
    this.#stalled.clear();
    for (const link of this.#links) for (const direction of DIRECTIONS) link[direction].resume();
  }

  /** Adds so many ms to a round trip, half of them each way. */
  delay(roundTrip: number): void {
    this.#line.delay = roundTrip / 2;
  }

  /** Lets so many bits a second pass, for each connection and direction. `Infinity` ends that. */
  throttle(bitsPerSecond: number): void {
    this.#line.bytesPerMs = bitsPerSecond / 8000;
  }

  /** Delivers bytes in pieces: of one size (`Infinity` to stop), or of random sizes up to `max`. */
  split(size: number | { seed: number; max?: number } = 1): void {
    if (typeof size === 'number') {
      this.#line.pieceSize = () => size;
      return;
    }
    const { seed, max = 16 } = size;
    let state = seed;
    this.#line.pieceSize = () => {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
      return 1 + Math.floor((state / 2 ** 32) * max);
    };
  }

  protected serve(client: Socket): void {
    const { host, port } = this.#target;
    const server = connect({ host, port, noDelay: true }).on('error', () => {});
    const toServer = new Pipe(client, server, this.#line);
    const toClient = new Pipe(server, client, this.#line);
    const link = { client, server, toServer, toClient };
    this.totalConnections++;
    this.#links.add(link);
    for (const direction of this.#stalled) link[direction].stall();

    const reader = new CommandReader();
    let received = 0;
    let boundary = 0;
    client.on('data', (chunk: Buffer) => {
      const commands = reader.read(chunk).map(({ command, end }) => {
        const start = Math.max(boundary - received, 0);
        boundary = end;
        return { command, start, end: end - received };
      });
      received += chunk.length;
      this.#forward(link, 'toServer', chunk, commands);
    });
    server.on('data', (chunk: Buffer) => this.#forward(link, 'toClient', chunk, []));

    const forget = (): unknown => client.destroyed && server.destroyed && this.#links.delete(link);
    server.on('close', () => toClient.end()).on('close', forget);
    // A reset that comes with the last bytes reads as an end, but it leaves the socket without a peer.
    let closedInOrder = false;
    client.prependListener('end', () => (closedInOrder = client.remotePort !== undefined));
    client.on('close', () => {
      toClient.discard();
      // By default, what a client gave up on during a stall is lost, as on a dead network.
      if (this.#lingering ? !closedInOrder : toServer.stalled) server.destroy();
      else toServer.end();
      forget();
    });
  }

  #forward(link: Link, direction: Direction, chunk: Buffer, commands: PassingCommand[]): void {
    if (!link[direction].open) return;
    const cutAt = this.#springTrap(link, direction, chunk, commands);
    for (const { command, end } of commands) {
      if (end <= (cutAt ?? Infinity)) this.commands.push(command);
    }
    link[direction].write(chunk.subarray(0, cutAt));
    if (cutAt === undefined) return;

    // The far side reads what has passed and closes in turn, and that closes the near side. So by
    // the time that a client sees the cut, the server has run all that reached it.
    link[direction].end();
    link[direction === 'toServer' ? 'toClient' : 'toServer'].discard();
  }

  #springTrap(
    link: Link,
    direction: Direction,
    chunk: Buffer,
    commands: PassingCommand[],
  ): number | undefined {
    for (const trap of this.#traps) {
      const cutAt = trap.direction === direction ? trap.spring(chunk, commands) : undefined;
      if (cutAt === undefined) continue;
      this.#traps.delete(trap);
      link.client.once('close', trap.sprung);
      return cutAt;
    }
    return undefined;
  }

  #setTrap(direction: Direction, spring: Trap['spring']): Promise<void> {
    return new Promise((resolve) =>
      this.#traps.add({ direction, spring, sprung: () => resolve() }),
    );
  }
}

function find(commands: PassingCommand[], match: CommandMatch): PassingCommand | undefined {
  return commands.find(({ command }) =>
    typeof match === 'string' ? command[0].toUpperCase() === match.toUpperCase() : match(command),
  );
}

export async function startProxy(target: Address, options?: ProxyOptions): Promise<FaultProxy> {
  const proxy = new FaultProxy(target, options);
  await proxy.accept();
  cleanUp(() => proxy.stop());
  return proxy;
}
