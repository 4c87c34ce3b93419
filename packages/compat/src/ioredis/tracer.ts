// The slower way of a command: as an object through `sendCommand`, where a tracer can see it.
import { ignore, type Handler } from '@keyrail/client/view';
import { ORIGIN, type Command, type Send } from './command';
import type { Engine } from './engine';
import { ENGINE } from './methods';
import { answerPart } from './sender';
import { verbOf, type Call } from './verb';

interface Traced {
  readonly [ENGINE]: Engine;
  sendCommand(command: Command): unknown;
}

type Marks = Partial<Pick<Command, 'inTransaction' | 'pipelineIndex'>>;

/** Sends the call through the client's `sendCommand`. Returns the promise of its reply. */
export function sendTraced(
  client: Traced,
  { verb, args, buffers }: Call,
  marks?: Marks,
  send: Send = (call, handler) => client[ENGINE].send(call, handler),
): Promise<unknown> {
  const command = new client[ENGINE].dialect.Command(verb.name, undefined, {
    replyEncoding: buffers ? null : 'utf8',
    keyPrefix: '',
  });
  command.args = args.slice(1) as Command['args'];
  command[ORIGIN] = { verb, send };
  client.sendCommand(Object.assign(command, marks));
  return command.promise;
}

/** A tracer sees MULTI, each call and EXEC. What it lets through is sent as one, with the EXEC. */
export function transactTraced(
  client: Traced,
  calls: readonly Call[],
  firstIndex: number,
  handler: Handler,
): void {
  const parts: { call: Call; handler: Handler; buffers: boolean }[] = [];
  let pipelineIndex = firstIndex;
  const trace = (call: Call, inTransaction: boolean, send: Send): Promise<unknown> =>
    sendTraced(client, call, { inTransaction, pipelineIndex: pipelineIndex++ }, send);
  for (const given of [bare('multi'), ...calls]) {
    const { buffers } = given;
    trace(given, true, (call, handler) => parts.push({ call, handler, buffers })).catch(ignore);
  }
  trace(bare('exec'), false, (_, onExec) => {
    const body = parts.filter(({ call }) => call.verb.kind !== 'multi');
    client[ENGINE].transact(
      body.map(({ call, buffers }) => ({ ...call, buffers })),
      (error, replies) => {
        for (const part of parts) answerPart(part.call, error, part.handler);
        onExec(error, replies);
      },
    );
  }).then((replies) => handler(null, replies), handler);
}

/** Its reply is left as it is, since each part's has its own encoding. */
function bare(name: string): Call {
  return { verb: verbOf(name), args: [name], buffers: true };
}
