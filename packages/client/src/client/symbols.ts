// Symbols, so that they can collide with no command, and libraries cannot mistake them for one.

/** A client's `Context`. */
export const CONTEXT = Symbol('context');
/** What a command's method calls on its owner: a client runs the command, a batch adds it. */
export const INVOKE = Symbol('invoke');
/** Makes another client of the same kind, for `duplicate()`. */
export const RECREATE = Symbol('recreate');
