import type { CommandArguments } from '@keyrail/commands';
import { openLink, type LinkHost } from '../link/link';
import type { Policy } from '../link/policy';
import type { Settings } from '../options/settings';
import { send } from '../request/dispatcher';

/**
 * Puts a few questions to a server over a connection that lasts no longer. It makes one attempt,
 * and rejects with the cause if that fails. An error reply is returned as that command's answer.
 */
export async function ask(
  host: LinkHost,
  target: Settings,
  commands: CommandArguments[],
  signal?: AbortSignal,
  policy?: Policy,
): Promise<unknown[]> {
  const settings: Settings = {
    ...target,
    reconnectStrategy: false,
    stallTimeout: target.connectTimeout,
    maxQueueLength: Infinity,
  };
  let failure: Error | undefined;
  const link = openLink(host, { role: 'question', settings, policy });
  link.events.on('link:end', ({ cause }) => (failure = cause));
  const hangUp = (): void => link.destroy();
  signal?.addEventListener('abort', hangUp);
  const answers = await Promise.all(
    commands.map((args) => send(link, args).catch((error: unknown) => error)),
  );
  signal?.removeEventListener('abort', hangUp);
  hangUp();
  if (failure) throw failure;
  return answers;
}
