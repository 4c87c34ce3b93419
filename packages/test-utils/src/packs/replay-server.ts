import type { Socket } from 'node:net';
import { cleanUp } from '../clean-up';
import { Listener } from '../listener';
import { RespReader } from '../resp';
import type { Protocol } from '../variants';
import { argsOf, readRecording, replyOf, type Exchange } from './recording';

/** Gives the reply to a command. Both are bytes as latin1. */
export type Answer = (args: string[], RESP: Protocol) => string;

export function toLatin1(command: unknown): string[] {
  return (command as Buffer[]).map((argument) => argument.toString('latin1'));
}

/** Stands in for a module server. It does the handshake and MULTI itself, and nothing else. */
export class ReplayServer extends Listener {
  readonly #sockets = new Set<Socket>();

  constructor(public answer: Answer) {
    super();
  }

  cut(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  protected serve(socket: Socket): void {
    this.#sockets.add(socket);
    const reader = new RespReader();
    let RESP: Protocol = 2;
    let queued: string[] | undefined;

    const respond = (args: string[]): string => {
      switch (args[0]) {
        case 'HELLO':
          RESP = args[1] === '3' ? 3 : 2;
          return `${RESP === 3 ? '%1' : '*2'}\r\n+proto\r\n:${RESP}\r\n`;
        case 'PING':
          return '+PONG\r\n';
        case 'CLIENT':
          return '+OK\r\n';
        case 'MULTI':
          queued = [];
          return '+OK\r\n';
        case 'EXEC': {
          const replies = queued ?? [];
          queued = undefined;
          return `*${replies.length}\r\n${replies.join('')}`;
        }
        default: {
          const reply = this.answer(args, RESP);
          return queued?.push(reply) ? '+QUEUED\r\n' : reply;
        }
      }
    };
    socket.on('data', (chunk: Buffer) => {
      const replies = reader.read(chunk).map(({ value }) => respond(toLatin1(value)));
      socket.write(replies.join(''), 'latin1');
    });
  }
}

/** Answers each command with the first unused exchange that has its arguments. */
function inTurn(exchanges: readonly Exchange[]): Answer {
  const unused = [...exchanges];
  return (args, RESP) => {
    const wanted = JSON.stringify(args);
    const index = unused.findIndex((exchange) => JSON.stringify(argsOf(exchange, RESP)) === wanted);
    if (index < 0) return `-ERR the recording has no such ${args[0]}\r\n`;
    return replyOf(unused.splice(index, 1)[0], RESP);
  };
}

/** A server that knows the calls of one recording, and no others. */
export async function startReplay(name: string): Promise<ReplayServer> {
  const server = new ReplayServer(inTurn(readRecording(name).exchanges));
  await server.accept();
  cleanUp(() => server.stop());
  return server;
}
