import { invalidArgument } from '@keyrail/client';
import { LASTING, send, Session, verbOf } from '@keyrail/client/backend';
import type { Request, SessionHolder, Settings } from '@keyrail/client/backend';
import type { CommandArguments } from '@keyrail/commands';
import type { Topology } from './topology/topology';

/** Commands such as AUTH and CLIENT SETNAME that the user sends to the cluster as a whole. */
export class Sessions {
  readonly #changes: CommandArguments[] = [];

  /** The session for a new connection with these settings. */
  create(settings: Settings): SessionHolder {
    const start = Session.from(settings);
    return { session: this.#changes.reduce((session, args) => session.after(args), start) };
  }

  /** Sends the command to every connected node now, and to every other when it connects. */
  change(request: Request, { nodes, masters }: Topology): void {
    const { args, operation } = request;
    const verb = verbOf(args);
    if (!LASTING.test(verb) || verb === 'RESET') {
      return request.reject(
        invalidArgument(`${verb} needs one connection. In a cluster, use executeIsolated(fn)`),
      );
    }
    const connected = [...nodes.values()].filter((node) => node.link && node.isUsable);
    const targets = connected.length > 0 ? connected : masters.slice(0, 1);
    const raw = { ...operation, transformReply: undefined };
    request.sends++;
    Promise.all(targets.map((node) => send(node.endpoint, args, raw, request.call))).then(
      ([reply]) => {
        this.#changes.push(args);
        for (const node of nodes.values())
          if (!targets.includes(node)) node.link?.tracker.adopt(args);
        request.complete(reply);
      },
      (error: unknown) => request.reject(error),
    );
  }
}
