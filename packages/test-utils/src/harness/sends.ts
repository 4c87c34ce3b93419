import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { Command } from '@keyrail/commands';
import type { Flavor } from '../binaries';
import { cleanUpAtEnd } from '../clean-up';
import { toBuffer } from '../resp';
import type { Argument } from '../resp';
import { ScriptedServer } from '../scripted-server';
import { sharedServer } from '../server';
import type { TestServer } from '../server';
import { available, flavorsFor } from './requirements';
import type { Requirements } from './requirements';
import { checkUsage, discard, invoke, peerMethod, sharedClient } from './subjects';

/** A command as it goes on the wire. A string is split at blanks. */
export type RawCommand = string | readonly Argument[];

/** `since` and `only` say which servers can judge the module's facts for these arguments. */
export interface SendsOptions extends Requirements {
  /** The keys, where COMMAND GETKEYS cannot tell or is wrong. */
  keys?: readonly Argument[];
  /** Why node-redis sends something else. It is asked only when no server can judge. */
  differs?: string;
}

type CommandInfo = [
  name: string,
  arity: number,
  flags: string[],
  firstKey: number,
  lastKey: number,
  step: number,
  categories: string[],
  tips: string[],
  keySpecs: unknown[],
  subcommands: CommandInfo[],
];

export function words(command: RawCommand): readonly Argument[] {
  return typeof command === 'string' ? command.trim().split(/\s+/) : command;
}

export async function checkSends(
  name: string,
  module: Command,
  call: readonly unknown[],
  expected: RawCommand,
  options: SendsOptions,
): Promise<void> {
  const snapshot = (): string => inspect(call, { depth: null });
  const before = snapshot();
  checkUsage(name, module.usage, call);
  const args = module.transformArguments(...(call as never[]));
  assert.deepEqual(Array.from(args, show), words(expected).map(show));
  assert.equal(snapshot(), before, "The module changed the caller's arguments");
  assert.notEqual(module.usage, undefined, 'The module has no usage');

  if (options.keys) checkKeys(module, args, options.keys, 'the spec');
  for (const flavor of judges(options)) {
    const server = await sharedServer(flavor);
    const info = await commandInfo(server, args);
    if (!info) continue;
    checkFlags(module, info, flavor);
    if (!options.keys) checkKeys(module, args, await serverKeys(server, args), flavor);
    return;
  }
  // node-redis follows Redis, so it is no judge of what only Valkey has.
  if (options.only !== 'valkey') await comparePeer(name, call, args, options);
}

/** The newest first, and Redis before Valkey. Redis 6.2 describes no subcommand and no key spec. */
function judges(requirements: Requirements): Flavor[] {
  const flavors = available(flavorsFor(requirements, { since: '7.0' })).reverse();
  return flavors.sort((a, b) => a[0].localeCompare(b[0]));
}

/** An argument's bytes: as text if they are text. */
function show(argument: unknown): string | Buffer {
  const sendable =
    argument instanceof Uint8Array ||
    (['string', 'number', 'bigint'].includes(typeof argument) && !Number.isNaN(argument));
  assert.ok(sendable, `${inspect(argument)} cannot be sent as an argument`);
  const bytes = toBuffer(argument as Argument);
  return bytes.equals(Buffer.from(String(bytes))) ? String(bytes) : bytes;
}

async function commandInfo(server: TestServer, args: Argument[]): Promise<CommandInfo | undefined> {
  const [info] = await server.call<(CommandInfo | null)[]>('COMMAND', 'INFO', args[0]);
  if (!info || info[9].length === 0 || args.length === 1) return info ?? undefined;
  return info[9].find(([name]) => name === `${args[0]}|${args[1]}`.toLowerCase());
}

function checkFlags(module: Command, info: CommandInfo, judge: string): void {
  const [, , flags, firstKey, , , , , keySpecs] = info;
  const facts = {
    readOnly: module.readOnly ?? false,
    blocks: module.blockFor !== undefined,
    shardChannel: module.shardChannel,
  };
  const truth = {
    readOnly: flags.includes('readonly'),
    // Not every version flags WAIT.
    blocks: flags.includes('blocking') || module.inPlace === true,
    shardChannel: keySpecs.flat(2).includes('not_key') ? firstKey : undefined,
  };
  const message = `The module says ${inspect(facts)}, but ${judge} says ${inspect(truth)}`;
  assert.deepEqual(facts, truth, message);
}

async function serverKeys(server: TestServer, args: Argument[]): Promise<Argument[]> {
  try {
    return (await server.callBuffer('COMMAND', 'GETKEYS', ...args)) as Buffer[];
  } catch (error) {
    if (/has no key arguments/.test(String(error))) return [];
    const advice = 'If it is too old for these arguments, give sends() `since`, `only` or `keys`';
    throw new Error(`${server.flavor} cannot find the keys: ${error}. ${advice}`, { cause: error });
  }
}

function checkKeys(
  module: Command,
  args: Argument[],
  expected: readonly Argument[],
  judge: string,
): void {
  const positions = module.keys?.(args) ?? [];
  const ascending = positions.every((position, index) => position > (positions[index - 1] ?? 0));
  assert.ok(ascending, `The keys' positions ${inspect(positions)} do not ascend`);
  const keys = positions.map((position) => show(args[position])).sort();
  const truth = expected.map(show).sort();
  const message = `The module's keys are ${inspect(keys)}, but ${judge} says ${inspect(truth)}`;
  assert.deepEqual(keys, truth, message);
}

let recorder: ScriptedServer | undefined;

/** For what is newer than every server, node-redis is the only second opinion. */
async function comparePeer(
  name: string,
  call: readonly unknown[],
  args: Argument[],
  { differs }: SendsOptions,
): Promise<void> {
  const method = peerMethod(name);
  if (!method) return;
  if (!recorder) {
    recorder = new ScriptedServer();
    cleanUpAtEnd(() => recorder?.stop());
  }
  await recorder.accept();
  const peer = await sharedClient('redis', recorder.url, 2);
  recorder.commands.length = 0;
  try {
    await invoke(peer, method, call);
  } catch {
    // It may refuse the call or choke on the recorder's OK. What it sent is all that counts.
    discard(peer);
  }
  const theirs = recorder.commands.at(-1);
  const ours = args.map((argument) => String(toBuffer(argument)));
  if (differs) assert.notDeepEqual(theirs, ours, `redis 6 sends the same, despite "${differs}"`);
  else
    assert.deepEqual(
      ours,
      theirs,
      `redis 6 sends ${inspect(theirs)}; if on purpose, say \`differs\``,
    );
}
