// What a server says of its own commands.
import type { TestServer } from '@keyrail/test-utils';

export interface ServerCommand {
  /** As the server spells it: `client|no-evict`. */
  name: string;
  /** `CLIENT_NO_EVICT` */
  method: string;
  flags: string[];
  tips: string[];
}

/** The commands and subcommands, without those that are nothing but a container. Since Redis 7.0. */
export async function commandsOf(server: TestServer): Promise<ServerCommand[]> {
  const infos = await server.call<unknown[][]>('COMMAND');
  return infos
    .flatMap((info) => {
      const subcommands = info[9] as unknown[][];
      return subcommands.length > 0 ? subcommands : [info];
    })
    .map(([name, , flags, , , , , tips]) => ({
      name: String(name).toLowerCase(),
      method: String(name).toUpperCase().replace(/[|-]/g, '_'),
      flags: flags as string[],
      tips: tips as string[],
    }));
}
