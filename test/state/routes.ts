// The ways in which a program can send a command that it spells itself.

/** The `commands` option that `ROUTES` relies on. */
export const commands = {
  own: { transformArguments: (args: string[]) => args },
  parsed: { parseCommand: (parser, args: string[]) => parser.push(...args) },
};

type Route = (client: any, args: string[]) => Promise<unknown>;

export const ROUTES: Record<string, Route> = {
  sendCommand: (client, args) => client.sendCommand(args),
  'lower case': (client, args) => client.sendCommand(args.map((arg) => arg.toLowerCase())),
  Buffers: (client, args) => client.sendCommand(args.map((arg) => Buffer.from(arg))),
  'a definition with transformArguments': (client, args) => client.own(args),
  'a definition with parseCommand': (client, args) => client.parsed(args),
  'a pipeline': (client, args) => client.pipeline().addCommand(args).exec(),
  'a definition in a pipeline': (client, args) => client.pipeline().own(args).exec(),
};

export const TRANSACTION_ROUTES: Record<string, Route> = {
  'a transaction': (client, args) => client.multi().addCommand(args).exec(),
  'a definition in a transaction': (client, args) => client.multi().own(args).exec(),
};

/** Every way to write a key. Each gives the promise of one call. */
export const WRITES: Record<string, (client: any, key: string) => Promise<unknown>> = {
  'a command': (client, key) => client.incr(key),
  'a raw command': (client, key) => client.sendCommand(['INCR', key]),
  'a transaction': (client, key) => client.multi().incr(key).exec(),
  'a pipeline': (client, key) => client.pipeline().incr(key).exec(),
  'an isolated command': (client, key) => client.withCommandOptions({ isolated: true }).incr(key),
  'an asap command': (client, key) => client.asap().incr(key),
};
