import { setMaxListeners } from 'node:events';
import { ErrorReply } from '@keyrail/client';
import { Alarm, ask, now, send, sleep, type Policy, type Settings } from '@keyrail/client/backend';
import { parseSlots, type SlotRange } from './announcements';
import type { ClusterNode, NodeHost } from './node';

/** How long one node has to itself before the next is asked as well. */
const HEAD_START = 150;
/** How many connected nodes, and how many others, are tried ahead of the roots. */
const SAMPLE = 3;
/** A slot map with this many ranges takes long enough to hold the event loop up. */
const LARGE_MAP = 100;
/** How long the known nodes get to answer once a root has named none of them. */
const SECOND_THOUGHTS = 1500;
const QUESTION = ['CLUSTER', 'SLOTS'];

type Source = (signal: AbortSignal) => Promise<SlotRange[]>;

function sample<T>(items: T[]): T[] {
  const start = Math.floor(Math.random() * items.length);
  return [...items.slice(start), ...items.slice(0, start)].slice(0, SAMPLE);
}

/** Decoding a large slot map, reading it and taking it in each get a turn of the event loop. */
async function readSlots(reply: unknown, askedHost: string): Promise<SlotRange[]> {
  if (!Array.isArray(reply) || reply.length < LARGE_MAP) return parseSlots(reply, askedHost);
  await sleep(0);
  const slots = parseSlots(reply, askedHost);
  await sleep(0);
  return slots;
}

/** The server's words for it say nothing of what to do. */
function explain(error: unknown): never {
  if (error instanceof ErrorReply && /cluster support disabled/.test(error.message)) {
    error.message += ' (this server is not a cluster: use createClient)';
  }
  throw error;
}

/**
 * Whom to ask for the slot map, in order: connected nodes, other known nodes, the roots, slow nodes.
 * A `secondOpinion` begins with the other known nodes. `causes` gets why each root fails.
 */
export function findSources(
  host: NodeHost,
  nodes: ClusterNode[],
  causes: unknown[],
  secondOpinion: boolean,
): Source[] {
  const overLink =
    ({ link, announcedHost }: ClusterNode): Source =>
    async () =>
      readSlots(await send(link!, QUESTION), announcedHost);
  const overNewConnection =
    (settings: Settings, announcedHost: string, policy?: Policy): Source =>
    async (signal) => {
      const [reply] = await ask(host.session, settings, [QUESTION], signal, policy);
      return readSlots(reply, announcedHost);
    };
  const atRoot = (root: Settings, index: number): Source => {
    const source = overNewConnection(root, root.address.host);
    return (signal) =>
      source(signal)
        .catch((cause: unknown) => {
          const { address } = root;
          if (!signal.aborted) host.session.events.emit('root:error', { address, cause });
          explain(cause);
        })
        .catch((error: unknown) => {
          throw signal.aborted ? error : (causes[index] = error);
        });
  };
  const usable = nodes.filter((node) => node.isUsable);
  const connected = sample(usable.filter((node) => node.link?.isReady)).map(overLink);
  const others = sample(usable.filter((node) => !node.link)).map((node) =>
    overNewConnection(node.settings, node.announcedHost, node.policy),
  );
  const known = secondOpinion ? [...others, ...connected] : [...connected, ...others];
  const slow = sample(nodes.filter((node) => !node.isUsable && node.link?.isReady)).map(overLink);
  return [...known, ...host.cluster.roots.map(atRoot), ...slow];
}

/**
 * Gets the slot map from whoever answers first. A silent source holds nobody up: the next is asked
 * as well, and then those that have failed are asked again. It resolves to `undefined` once all
 * have failed, `patience` ms after the last was first asked, or when `round` is aborted.
 *
 * A map that is not `isOwn` is a stranger's, unless every node has been replaced. So it is taken only
 * if no other comes.
 */
export function discover(
  sources: Source[],
  isOwn: (ranges: SlotRange[]) => boolean,
  patience: number,
  round: AbortController,
): Promise<SlotRange[] | undefined> {
  return new Promise((resolve) => {
    const { signal } = round;
    const untried = [...sources];
    const failed: Source[] = [];
    const alarm = new Alarm(askNext);
    let deadline = Infinity;
    let foreign: SlotRange[] | undefined;

    function finish(ranges = foreign): void {
      resolve(ranges);
      round.abort();
    }
    function askNext(): void {
      if (untried.length > 0 && !foreign) deadline = now() + patience + HEAD_START;
      else if (now() > deadline) return finish();
      alarm.ringIn(HEAD_START);
      const source = untried.shift() ?? failed.shift();
      if (source === undefined) return;
      const onFailure = (): void => {
        if (failed.push(source) === sources.length && !foreign) finish();
        else if (untried.length > 0 && !signal.aborted) askNext();
      };
      source(signal).then((ranges) => {
        if (isOwn(ranges)) return finish(ranges);
        if (!foreign) deadline = now() + SECOND_THOUGHTS;
        foreign = ranges;
        onFailure();
      }, onFailure);
    }
    setMaxListeners(0, signal);
    signal.addEventListener('abort', () => {
      alarm.clear();
      resolve(undefined);
    });
    askNext();
  });
}
