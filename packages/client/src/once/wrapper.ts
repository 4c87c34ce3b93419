import { createHash } from 'node:crypto';
import type { Request } from '../request/request';
import { sourceOf, type Kind } from './coverage';
import { COMMAND, SCRIPT_HEAD, scriptTail, TRANSACTION } from './lua';

/** A program that makes its scripts up must not fill memory with their wrappers. */
const MOST_SCRIPTS = 256;

const hashOf = (source: string | Buffer): string => createHash('sha1').update(source).digest('hex');

/** A script that runs a write unless the ledger has its reply. */
export class Wrapper {
  readonly source: string | Buffer;
  readonly hash: string;
  /** Whether any write has been given to it. */
  isInUse = false;

  constructor(source: string | Buffer) {
    this.source = source;
    this.hash = hashOf(source);
  }
}

/** The wrappers of one client. */
export class Wrappers {
  readonly #command = new Wrapper(COMMAND);
  readonly #transaction = new Wrapper(TRANSACTION);
  readonly #scripts = new Map<string, Wrapper>();

  for(write: Request, kind: Kind): Wrapper {
    if (kind === 'script') return this.#around(sourceOf(write)!);
    return kind === 'command' ? this.#command : this.#transaction;
  }

  /** The wrapper that has the user's script in it. */
  #around(script: string | Uint8Array): Wrapper {
    const id = typeof script === 'string' ? script : `\0${Buffer.from(script).toString('latin1')}`;
    let wrapper = this.#scripts.get(id);
    if (wrapper === undefined) {
      if (this.#scripts.size >= MOST_SCRIPTS) this.#scripts.clear();
      this.#scripts.set(id, (wrapper = new Wrapper(embed(Buffer.from(script)))));
    }
    return wrapper;
  }
}

/** A shebang stays the first line, so its flags hold for the wrapper. */
function embed(script: Buffer): Buffer {
  const start = script.toString('latin1', 0, 2) === '#!' ? script.indexOf('\n') + 1 : 0;
  return Buffer.concat([
    script.subarray(0, start),
    Buffer.from(SCRIPT_HEAD),
    script.subarray(start),
    Buffer.from(scriptTail(hashOf(script))),
  ]);
}
