// Redis 6 has no EVALSHA_RO. There the script goes by EVALSHA, and so counts as a write.
import type { CommandArguments } from '@keyrail/commands';
import type { Adaptable, OperationFacts } from './operation';

const READ_ONLY = /^(EVAL(?:SHA)?)_RO$/;
const TRIED = Symbol('EVALSHA_RO has been sent');
const MISSING = Symbol('EVALSHA_RO is unknown');

function toPlain(args: CommandArguments): CommandArguments {
  const verb = READ_ONLY.exec(String(args[0]))?.[1];
  return verb ? Object.assign([verb, ...args.slice(1)], { preserve: args.preserve }) : args;
}

function downgrade(request: Adaptable): void {
  request.args = toPlain(request.args);
  request.precededBy = request.precededBy?.map(toPlain);
  request.operation = { ...request.operation, readOnly: false, adapt: undefined, mend: undefined };
}

/** The facts of a script that is read-only wherever the server can see to that. */
export const READ_ONLY_IF_POSSIBLE: OperationFacts = {
  adapt(request, known) {
    if (known.has(MISSING)) downgrade(request);
    // The first goes alone, so that nothing overtakes it if it has to be sent again.
    return known.size < known.add(TRIED).size;
  },
  mend(request, error, known) {
    if (!/^ERR unknown command [`']EVAL(SHA)?_RO/.test(error.message)) return false;
    known.add(MISSING);
    downgrade(request);
    return true;
  },
};
