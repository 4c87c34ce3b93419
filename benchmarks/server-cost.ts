// What a client's load costs its server, by the server's own INFO.
import { connect } from 'node:net';
import type { Target } from './clients';

export interface ServerReading {
  /** User and system time so far, in microseconds. */
  cpu: number;
  /** In bytes, without the buffers of its connections. */
  memory: number;
}

/** A bare socket asks, since a worker loads no client but the one that it measures. */
export async function readServer({ host, port }: Target): Promise<ServerReading> {
  const socket = connect(port, host).setEncoding('latin1');
  socket.write('INFO\r\nQUIT\r\n');
  const info = (await socket.toArray()).join('');
  const field = (name: string): number => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)![1]);
  return {
    cpu: (field('used_cpu_user') + field('used_cpu_sys')) * 1e6,
    memory: field('used_memory') - field('mem_clients_normal'),
  };
}
