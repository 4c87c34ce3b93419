import { connect } from 'node:net';
import type { Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { Certificates } from './certificates';
import { encode, RespReader, toBuffer, toText } from './resp';
import type { Argument, Reply } from './resp';

export interface WitnessOptions {
  host: string;
  port: number;
  password?: string;
  tls?: Certificates;
}

interface Connection {
  socket: Socket;
  waiting: ((reply: Reply<Buffer>) => void)[];
}

/** A tiny RESP2 client that shows what a server really holds. It connects when it has to. */
export class Witness {
  #connection?: Connection;

  /** With `path`, it takes that unix socket in place of the port. */
  constructor(
    private readonly options: WitnessOptions,
    private readonly path?: string,
  ) {}

  /** The reply, with bulk strings as text. An error reply rejects. */
  async call<T = Reply>(...args: Argument[]): Promise<T> {
    return toText(await this.callBuffer(...args)) as T;
  }

  /** The reply, with bulk strings as Buffers. */
  async callBuffer(...args: Argument[]): Promise<Reply<Buffer>> {
    if (!this.#connection?.socket.writable) this.#connection = this.#connect();
    const { socket, waiting } = this.#connection;
    socket.write(encode(args.map(toBuffer)));
    const reply = await new Promise<Reply<Buffer>>((resolve) => waiting.push(resolve));
    // A new error, so that the stack leads to the caller and not to the socket.
    if (reply instanceof Error) throw new Error(reply.message);
    return reply;
  }

  close(): void {
    this.#connection?.socket.destroy();
  }

  #open(): Socket {
    const { host, port, tls } = this.options;
    if (this.path) return connect(this.path);
    return tls ? connectTls({ host, port, ...tls }) : connect({ host, port });
  }

  #connect(): Connection {
    const { host, port, password } = this.options;
    const socket = this.#open();
    const waiting: Connection['waiting'] = [];
    const reader = new RespReader();
    let failure = new Error(`The connection to ${host}:${port} closed`);
    socket.setNoDelay();
    socket.on('data', (chunk: Buffer) => {
      for (const { value } of reader.read(chunk)) waiting.shift()?.(value);
    });
    socket.on('error', (error) => (failure = error));
    socket.on('close', () => waiting.splice(0).forEach((settle) => settle(failure)));
    if (password !== undefined) {
      socket.write(encode(['AUTH', password]));
      // If it is refused, the command behind it says NOAUTH.
      waiting.push(() => {});
    }
    return { socket, waiting };
  }
}
