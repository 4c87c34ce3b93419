import { encode, startScriptedServer } from '@keyrail/test-utils';
import type { Reply, Script, ScriptedConnection, ScriptedServer } from '@keyrail/test-utils';
import { keySlot, SLOTS } from '../key-slot';
import type { Options } from './real';

/** A key for each third of the slots. */
export const KEYS = ['b', 'c', 'a'] as const;

export interface Place {
  readonly host: string | null;
  readonly port: number;
}

export type Range = [from: number, to: number, primary: Place, ...replicas: Place[]];

const KEYED = /^(GET|SET|INCR|MGET|MSET|DEL|BLPOP|WATCH|TYPE|SSUBSCRIBE)$/;

/**
 * Scripted servers that act as a cluster. Each announces `ranges` and redirects by them. GET gives
 * the index of the node that answers, and INCR counts across the nodes.
 */
export class ScriptedCluster {
  readonly nodes: ScriptedServer[] = [];
  /** Each is asked first what its node answers. */
  readonly scripts: (Script | undefined)[] = [];
  ranges: Range[] = [];
  counter = 0;

  get options(): Options {
    return { rootNodes: [{ url: this.nodes[0].url }] };
  }

  /** Shares the slots out evenly. */
  assign(...primaries: Place[]): void {
    const start = (index: number): number => Math.round((index * SLOTS) / primaries.length);
    this.ranges = primaries.map((node, index) => [start(index), start(index + 1) - 1, node]);
  }

  /** How often the nodes have been sent a command. */
  count(name: string, nodes = this.nodes): number {
    return nodes.flatMap((node) => node.commands).filter(([it]) => it === name).length;
  }

  /** The connection over which a node has been sent this command. */
  connectionWith(name: string, node: ScriptedServer): ScriptedConnection {
    return node.connections.find(({ commands }) => commands.some(([it]) => it === name))!;
  }

  async add(): Promise<ScriptedServer> {
    const index = this.nodes.length;
    const node = await startScriptedServer((command, connection) => {
      const answer = this.scripts[index]?.(command, connection);
      if (answer !== undefined) return answer;
      return this.#answer(index, command, connection.commands.at(-2)?.[0] === 'ASKING');
    });
    this.nodes.push(node);
    return node;
  }

  #answer(index: number, [name, key, ...rest]: string[], asking: boolean): ReturnType<Script> {
    if (name === 'CLUSTER' && key === 'MYID') return encode(`id-${this.nodes[index].port}`);
    if (name === 'CLUSTER') return encode(key === 'SLOTS' ? this.ranges.map(toReply) : []);
    if (!KEYED.test(name)) return undefined;
    const slot = keySlot(key);
    const [, , ...places] = this.ranges.find(([from, to]) => from <= slot && slot <= to) ?? [];
    if (places.length === 0) return '-CLUSTERDOWN Hash slot not served\r\n';
    const serving = (name === 'GET' ? places : places.slice(0, 1)) as Place[];
    if (!asking && !serving.some(({ port }) => port === this.nodes[index].port))
      return redirect('MOVED', key, serving[0]);
    if (name === 'GET') return encode(String(index));
    if (name === 'MGET') return encode([key, ...rest].map(() => String(index)));
    if (name === 'INCR') return encode(++this.counter);
    if (name === 'SSUBSCRIBE') return encode(['ssubscribe', key, 1]);
    return name === 'BLPOP' ? null : undefined;
  }
}

function toReply([from, to, ...places]: Range): Reply {
  return [from, to, ...places.map(({ host, port }) => [host, port, `id-${port}`])];
}

export function redirect(kind: 'MOVED' | 'ASK', key: string, { host, port }: Place): string {
  return `-${kind} ${keySlot(key)} ${host ?? ''}:${port}\r\n`;
}

/** A script that gives this answer to one command, for the first so many times. */
export function answering(name: string, answer: string | null, times = Infinity): Script {
  return ([it]) => (it === name && times-- > 0 ? answer : undefined);
}

export const SILENT: Script = () => null;

/** `spares` more nodes serve no slot. */
export async function startScriptedCluster(primaries = 3, spares = 0): Promise<ScriptedCluster> {
  const cluster = new ScriptedCluster();
  for (let index = 0; index < primaries + spares; index++) await cluster.add();
  cluster.assign(...cluster.nodes.slice(0, primaries));
  return cluster;
}
