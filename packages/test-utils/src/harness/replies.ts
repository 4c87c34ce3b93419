import assert from 'node:assert/strict';
import type { Flavor } from '../binaries';
import { cleanUpAtEnd } from '../clean-up';
import { sharedServer } from '../server';
import type { TestServer } from '../server';
import { PROTOCOLS } from '../variants';
import type { Protocol } from '../variants';
import { Witness } from '../witness';
import { bufferPlaces, comparable } from './compare';
import type { Leniency } from './compare';
import { available, newestOf } from './requirements';
import type { Requirements } from './requirements';
import { words } from './sends';
import type { RawCommand } from './sends';
import { commandModule, discard, invoke, peerMethod, sharedClient } from './subjects';
import type { Client, Library } from './subjects';

export interface ReplyCase extends Requirements, Leniency {
  /** Run first, on an emptied server. */
  given?: readonly RawCommand[];
  /** The method's arguments, or a function that finds them with the client that will be called. */
  call: readonly unknown[] | ((client: never) => readonly unknown[] | Promise<readonly unknown[]>);
  reply?: unknown;
  check?(reply: never): unknown;
  error?: RegExp;
  /** Commands to run afterwards, and their raw replies. */
  after?: readonly (readonly [RawCommand, unknown])[];
  /** `false` if the command is not allowed in MULTI, or acts otherwise there. */
  multi?: boolean;
  /** Why node-redis 6 gives something else. */
  differs?: string;
}

type Way = 'alone' | 'in multi()' | 'in pipeline()' | 'under a Buffer mapping';

const BUFFER_MAPPING = { ['$'.charCodeAt(0)]: Buffer };
const CALL_TIMEOUT = 5000;

export async function checkReplies(
  name: string,
  spec: ReplyCase,
  flavors: readonly Flavor[],
): Promise<void> {
  assert.ok('reply' in spec || spec.check || spec.error, 'A case needs reply, check or error');
  const here = available(flavors);
  const servers = await Promise.all(here.map(sharedServer));
  const newest = newestOf(here);

  // All have to end before the next case begins, also when one fails.
  const results = await Promise.allSettled(
    servers.map((server) => new Trial(name, spec, server).run(newest.includes(server.flavor))),
  );
  const differences = results.flatMap((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
  if (spec.differs) {
    // It may differ only on a server that this machine lacks.
    if (here.length < flavors.length) return;
    assert.ok(differences.length > 0, `redis 6 does not differ, despite "${spec.differs}"`);
  } else if (differences.length > 0) {
    throw differences[0];
  }
}

/** One case on one server, in all its variants. */
class Trial {
  /** Keyrail's first reply, which every other variant has to match. */
  #first?: { reply: unknown };

  constructor(
    private readonly name: string,
    private readonly spec: ReplyCase,
    private readonly server: TestServer,
  ) {}

  /**
   * Rejects if Keyrail fails the case. Resolves to the ways in which node-redis differs. Batches try
   * the client more than the server, so they run only if it is `thorough`.
   */
  async run(thorough: boolean): Promise<unknown[]> {
    const ways: Way[] = thorough && this.spec.multi !== false ? ['alone', 'in multi()'] : ['alone'];
    const differences: unknown[] = [];
    for (const RESP of PROTOCOLS) {
      for (const way of ways) await this.#try('keyrail', RESP, way);
      if (thorough) await this.#try('keyrail', RESP, 'in pipeline()');
      const mapped = await this.#try('keyrail', RESP, 'under a Buffer mapping');
      if (!peerMethod(this.name) || differences.length > 0) continue;
      try {
        for (const way of ways) await this.#try('redis', RESP, way);
        if (thorough) await this.#compareBuffers(RESP, mapped);
      } catch (difference) {
        differences.push(difference);
      }
    }
    return differences;
  }

  async #compareBuffers(RESP: Protocol, ours: unknown): Promise<void> {
    // Where the mapping garbles node-redis's reply, that reply is no model.
    const theirs = await this.#try('redis', RESP, 'under a Buffer mapping').catch(() => undefined);
    const places = new Set(bufferPlaces(ours));
    const missing = new Set(bufferPlaces(theirs).filter((place) => !places.has(place)));
    const variant = `${this.server.flavor}, RESP${RESP}, under a Buffer mapping`;
    assert.ok(missing.size === 0, `[${variant}] Only redis 6 has a Buffer at ${[...missing]}`);
  }

  /** Runs and checks one variant, and gives its reply. */
  async #try(library: Library, RESP: Protocol, way: Way): Promise<unknown> {
    const { call, error, after = [] } = this.spec;
    const witness = witnessOf(this.server);
    let client: Client | undefined;
    try {
      client = await sharedClient(library, this.server.url, RESP);
      await this.#prepare(witness);
      const args = typeof call === 'function' ? await call(client as never) : call;
      const method = library === 'keyrail' ? this.name : peerMethod(this.name)!;
      const replying = inTime(send(client, method, args, way));

      let reply: unknown;
      if (error) await assert.rejects(replying, error);
      else await this.#checkReply((reply = await replying), library, way);
      for (const [command, expected] of after) {
        const actual = await witness.call(...words(command));
        await labelled(`after it, ${words(command).join(' ')}`, () =>
          assertAlike(actual, expected, { unordered: this.spec.unordered }),
        );
      }
      if (commandModule(this.name).session) discard(client);
      return reply;
    } catch (failure) {
      // It may be blocked, or out of step.
      discard(client);
      const who = library === 'keyrail' ? 'Keyrail' : 'redis 6';
      throw label(`${who} on ${this.server.flavor}, RESP${RESP}, ${way}`, failure);
    }
  }

  async #prepare(witness: Witness): Promise<void> {
    const commands: RawCommand[] = ['SELECT 0', 'FLUSHALL ASYNC'];
    // Flushing these takes longer than all the rest, so it is done only where they can matter.
    if (/^(SCRIPT|EVAL)/.test(this.name)) commands.push('SCRIPT FLUSH');
    if (/^(FUNCTION|FCALL)/.test(this.name)) commands.push('FUNCTION FLUSH');
    commands.push(...(this.spec.given ?? []));
    await Promise.all(
      commands.map((command) =>
        labelled(`given ${words(command).join(' ')}`, () => witness.call(...words(command))),
      ),
    );
  }

  async #checkReply(reply: unknown, library: Library, way: Way): Promise<void> {
    const { spec } = this;
    const asText = way === 'under a Buffer mapping';
    if (library === 'keyrail' && !asText) {
      if ('reply' in spec) assertAlike(reply, spec.reply, spec);
      await spec.check?.(reply as never);
    }
    this.#first ??= { reply };
    await labelled("compared with Keyrail's plain reply on RESP2", () =>
      assertAlike(reply, this.#first!.reply, { ...spec, asText }),
    );
  }
}

async function send(
  client: Client,
  method: string,
  args: readonly unknown[],
  way: Way,
): Promise<unknown> {
  if (way === 'alone') return invoke(client, method, args);
  if (way === 'under a Buffer mapping') {
    return invoke(client.withTypeMapping(BUFFER_MAPPING), method, args);
  }
  const batch = way === 'in multi()' ? client.multi() : client.pipeline();
  invoke(batch, method, args);
  const replies = await batch.exec().catch((error: Error & { replies?: unknown[] }) => {
    // The command's own error, out of the one for the whole batch.
    const aborted = error.message.startsWith('EXECABORT');
    throw error.replies?.[0] ?? (aborted ? error.cause : undefined) ?? error;
  });
  assert.equal(replies.length, 1);
  return replies[0];
}

function inTime<T>(promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No reply came')), CALL_TIMEOUT);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function assertAlike(
  actual: unknown,
  expected: unknown,
  leniency: Parameters<typeof comparable>[1],
): void {
  assert.deepEqual(comparable(actual, leniency), comparable(expected, leniency));
}

async function labelled(context: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (failure) {
    throw label(context, failure);
  }
}

/** A new error, since mocha shows only the first line of a failed assertion's own message. */
function label(context: string, failure: unknown): Error {
  if (!(failure instanceof Error)) return new Error(`[${context}] ${failure}`);
  const error = new Error(`[${context}] ${failure.message}`);
  const frames = failure.stack?.split('\n').filter((line) => line.startsWith('    at ')) ?? [];
  error.stack = [`Error: ${error.message}`, ...frames].join('\n');
  return error;
}

const witnesses = new Map<TestServer, Witness>();

/** Not the server's own witness, which a case's SELECT would leave on another database. */
function witnessOf(server: TestServer): Witness {
  if (!witnesses.has(server)) {
    const witness = new Witness(server);
    witnesses.set(server, witness);
    cleanUpAtEnd(() => witness.close());
  }
  return witnesses.get(server)!;
}
