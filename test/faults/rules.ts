// The rules that each command's outcome has to obey.
import assert from 'node:assert/strict';
import { ErrorReply, MultiErrorReply } from 'keyrail';
import type { Call, Failure } from './history';
import { valueOf, type Runs } from './store';
import { Timeline, type Moment } from './timeline';

/** A call, or a part of one, that the server executes in a database and as a user. */
export interface Command extends Moment {
  readonly call: Call;
  /** Whose ledger it writes to. The server lets no other user do so. */
  readonly user: string;
  /** Whether it shares a connection, and so its order, with the others of which this is true. */
  readonly inOrder: boolean;
  /** Whether it has a timeout or a signal of its own. */
  readonly impatient: boolean;
}

export class Rules {
  readonly databases: Timeline<number>;
  readonly users: Timeline<string>;
  /** Whether the server has been loading, and so has had a reason to turn any command away. */
  serverHasLoaded = false;

  constructor(
    { database = 0, username = 'default' }: { database?: number; username?: string },
    /** Whether the client has all that it needs to see every write through. */
    private readonly mustSucceed: boolean,
  ) {
    this.databases = new Timeline(database);
    this.users = new Timeline(username);
  }

  /** A write runs once if it succeeds, never if its error says so, and otherwise at most once. */
  assertRuns(command: Command, runs: Runs, error: Failure | undefined, most = 1): void {
    const { title } = command.call;
    assert.ok(runs.length <= most, `${title} ran ${runs.length} times`);
    // If loading ends between two writes to a key, the first is refused and the second has run.
    const gaveWay = this.serverHasLoaded && /LOADING.*a later write to its key/.test(String(error));
    assert.ok(!this.mustSucceed || !error || gaveWay, `${title} was rejected with ${error}`);
    if (error === undefined) assert.ok(runs.length > 0, `${title} succeeded but did not run`);
    else assert.ok(admitsRunning(error) || runs.length === 0, `${title} ran despite ${error}`);
    for (const database of runs) this.assertDatabase(command, database);
  }

  /** As `assertRuns`, for a write to the ledger, which also shows its user. */
  assertEntry(command: Command, runs: Runs, error: Failure | undefined, most = 1): void {
    this.assertRuns(command, runs, error, most);
    const { call, user } = command;
    const allowed = this.users.allowed(command);
    const expected = allowed.join(' or ');
    if (runs.length > 0) {
      assert.ok(allowed.includes(user), `${call.title} ran as ${user}, not as ${expected}`);
    } else if (isForbiddenKey(error)) {
      assert.ok(allowed.length > 1, `${call.title} was sent as another user than ${expected}`);
    }
  }

  assertValue(command: Command, id: number, value: unknown): void {
    const database = parseInt(String(value));
    assert.equal(value, valueOf(database, id), `${command.call.title} got ${value}`);
    this.assertDatabase(command, database);
  }

  /** The server accepts the command as it is, so any other error reply would be another's. */
  assertNoStrayError(command: Command, error: Failure | undefined): void {
    if (!(error instanceof ErrorReply) || (error as Failure).mayHaveRun === false) return;
    if (this.serverHasLoaded && error.message.includes('LOADING')) return;
    if (isForbiddenKey(error) && this.users.allowed(command).length > 1) return;
    assert.fail(`${command.call.title} got ${error}`);
  }

  mayLackMulti(command: Command): boolean {
    return this.users.allowed(command).includes('no-multi');
  }

  assertDatabase(command: Command, database: number): void {
    const allowed = this.databases.allowed(command);
    const message = `${command.call.title} ran in database ${database}, not in ${allowed.join(' or ')}`;
    assert.ok(allowed.includes(database), message);
  }
}

function admitsRunning(error: Failure): boolean {
  return error.mayHaveRun === true || error instanceof MultiErrorReply;
}

function isForbiddenKey(error: Failure | undefined): boolean {
  return error?.code === 'NOPERM' && error.message.includes('to access');
}
