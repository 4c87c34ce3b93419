import { QueueFullError } from '@keyrail/client';
import { clearTimeout, setTimeout } from '@keyrail/client/view';

/** As many as the client's own queue holds. */
const MOST = 2_000_000;

/** Something that needs a ready client. */
export interface Task {
  /** The command's name. */
  readonly name: string;
  start(): void;
  fail(error: Error): void;
  /** What to do if it has not started within so many ms. */
  readonly limit?: { readonly ms: number; expire(): void };
}

/**
 * ioredis's offline queue. It is the view's and not the client's because it outlasts a client that
 * gives up, and is there before a cluster's startup nodes are resolved.
 */
export class Backlog {
  #tasks = new Map<Task, NodeJS.Timeout | undefined>();

  get size(): number {
    return this.#tasks.size;
  }

  /** The name of the command that is first in line. */
  get first(): string | undefined {
    return this.#tasks.keys().next().value?.name;
  }

  add(task: Task): void {
    if (this.size >= MOST) return task.fail(new QueueFullError());
    const { limit } = task;
    const expire = (): void => {
      this.#tasks.delete(task);
      limit!.expire();
    };
    this.#tasks.set(task, limit && setTimeout(expire, limit.ms));
  }

  start(): void {
    for (const task of this.#takeAll()) task.start();
  }

  fail(error: Error): void {
    for (const task of this.#takeAll()) task.fail(error);
  }

  #takeAll(): Iterable<Task> {
    const tasks = this.#tasks;
    this.#tasks = new Map();
    for (const timer of tasks.values()) clearTimeout(timer);
    return tasks.keys();
  }
}
