import type { ConnectionState } from '../request/connection-state';
import type { Request } from '../request/request';
import { now } from '../time/alarm';
import type { MigrationWait } from './migration-wait';

/** A ledger is deleted once it has had no write for this many ms. */
export const IDLE = 30_000;
/** Up to this many records, it is not worth replacing a ledger by a smaller one. */
const FEW_RECORDS = 16;

/** A place for one record. The next write may have it once the last is settled. */
interface Field {
  readonly name: number;
  readonly release: () => void;
}

/**
 * A hash on the server with one field for each write that is under way. A field has the number and the
 * reply of the last write that has run in it.
 *
 * No write is sent before its ledger exists, and no write makes one. So a ledger without a write's
 * record proves that the write has not run, and a ledger that is missing proves nothing.
 */
export class Ledger {
  readonly name: string | Buffer;
  /** Has its database and its user. */
  readonly state: ConnectionState;
  readonly coversTransactions: boolean;
  readonly migrationWait: MigrationWait;
  /** Once it is set, the ledger takes no more writes. */
  isRetired = false;
  /** The number of the write that was entered last. */
  lastNumber = 0;

  readonly #free: Field[] = [];
  #size = 0;
  /** The most fields that were in use at once since the last review. */
  #peak = 0;
  #lastUsed = now();

  constructor(
    name: string | Buffer,
    state: ConnectionState,
    coversTransactions: boolean,
    migrationWait: MigrationWait,
  ) {
    this.name = name;
    this.state = state;
    this.coversTransactions = coversTransactions;
    this.migrationWait = migrationWait;
  }

  /** It looks at the clock itself, since a process that was frozen has had no review. */
  get takesWrites(): boolean {
    return !this.isRetired && now() - this.#lastUsed < IDLE;
  }

  /** Gives the write the next number. Returns its field, which is its own until it is settled. */
  enter(write: Request): number {
    const field = this.#free.pop() ?? this.#addField();
    write.whenSettled(field.release);
    this.#peak = Math.max(this.#peak, this.#size - this.#free.length);
    this.#lastUsed = now();
    this.lastNumber++;
    return field.name;
  }

  /** Retires it if a burst has left it far too large. Returns whether it can be deleted. */
  review(): boolean {
    const inUse = this.#size - this.#free.length;
    if (!this.takesWrites || this.#size > Math.max(FEW_RECORDS, 4 * this.#peak))
      this.isRetired = true;
    this.#peak = inUse;
    return this.isRetired && inUse === 0;
  }

  #addField(): Field {
    const field: Field = { name: this.#size++, release: () => this.#free.push(field) };
    return field;
  }
}
