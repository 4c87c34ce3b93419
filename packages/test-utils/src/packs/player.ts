import { createRequire } from 'node:module';
import { RESP_TYPES } from '@keyrail/commands';
import { cleanUpAtEnd } from '../clean-up';
import type { Client } from '../harness/subjects';
import type { Protocol } from '../variants';
import { perform, replyOf, sourceOf, type Exchange } from './recording';
import { ReplayServer } from './replay-server';

const load = createRequire(__filename);

/** Who makes a call, and how. */
export interface Way {
  library: 'keyrail' | 'keyrail/v4' | 'redis' | 'redis4';
  RESP: Protocol;
  keyPrefix?: string;
  batch?: 'multi' | 'pipeline';
  mapping?: object;
}

export interface Take {
  /** What the library sent, if it sent anything. */
  args: string[] | undefined;
  /** The result, or the error. */
  outcome: unknown;
}

const server = new ReplayServer(() => '-ERR no exchange is playing\r\n');
const clients = new Map<string, Client>();

/** The clients are shared, since node-redis takes tens of ms to make one. */
async function clientFor({ library, RESP, keyPrefix }: Way): Promise<Client> {
  const id = `${library} ${RESP} ${keyPrefix}`;
  if (clients.has(id)) return clients.get(id)!;
  const client = load(library).createClient({ url: server.url, RESP, keyPrefix });
  clients.set(id, await client.connect());
  cleanUpAtEnd(() => (library === 'redis4' ? client.disconnect() : client.destroy()));
  return client;
}

/** Has any library make the call of any exchange, and answers it with that exchange's reply. */
export class Player {
  private constructor(readonly exchanges: readonly Exchange[]) {}

  static async start(exchanges: readonly Exchange[]): Promise<Player> {
    if (server.port === 0) {
      await server.accept();
      cleanUpAtEnd(() => server.stop());
    }
    return new Player(exchanges);
  }

  async play(index: number, way: Way): Promise<Take> {
    const exchange = this.exchanges[index];
    const bindings = {
      previous: await this.#previous(index, way.RESP),
      typedVectors: way.library.startsWith('keyrail'),
    };
    const client = await clientFor(way);
    const take: Take = { args: undefined, outcome: undefined };
    server.answer = (args, RESP) => {
      take.args = args;
      return replyOf(exchange, RESP);
    };
    try {
      if (way.batch) {
        const batch = client[way.batch]();
        perform(batch, exchange, bindings);
        [take.outcome] = await batch.exec().catch((error) => error.replies ?? [error]);
      } else {
        const target = way.mapping ? client.withTypeMapping(way.mapping) : client;
        take.outcome = await perform(target, exchange, bindings);
      }
    } catch (error) {
      take.outcome = error;
    }
    return take;
  }

  async #previous(index: number, RESP: Protocol): Promise<unknown> {
    if (!/\bprevious\./.test(sourceOf(this.exchanges[index]))) return undefined;
    const mapping = { [RESP_TYPES.BLOB_STRING]: Buffer };
    return (await this.play(index - 1, { library: 'keyrail', RESP, mapping })).outcome;
  }
}
