// The files in `recordings/`: exchanges with real module servers, in the order in which they ran.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Protocol } from '../variants';

/** One call, and what went over the wire for it. All bytes are written as latin1. */
export interface Exchange {
  /** The call as source text, such as `bf.add('key','item')`, and perhaps a remark after `#`. */
  scenario: string;
  args: string[];
  /** What was sent on RESP3, if that was something else. */
  argsResp3?: string[];
  resp2: string;
  resp3: string;
  /** The reply differs from run to run. */
  volatile?: boolean;
}

export interface Recording {
  /** The first line. `needs` are the modules under their names in MODULE LIST. */
  source: { modules: string; server: string; needs: string[] };
  exchanges: Exchange[];
}

const pathOf = (name: string): string => join(__dirname, '../recordings', `${name}.jsonl`);

export function readRecording(name: string): Recording {
  const lines = readFileSync(pathOf(name), 'utf8').trim().split('\n');
  const [source, ...exchanges] = lines.map((line) => JSON.parse(line));
  return { source, exchanges };
}

export function writeRecording(name: string, { source, exchanges }: Recording): void {
  const lines = [source, ...exchanges].map((line) => `${JSON.stringify(line)}\n`);
  writeFileSync(pathOf(name), lines.join(''));
}

export function argsOf(exchange: Exchange, RESP: Protocol): string[] {
  return (RESP === 3 && exchange.argsResp3) || exchange.args;
}

export function replyOf(exchange: Exchange, RESP: Protocol): string {
  return RESP === 3 ? exchange.resp3 : exchange.resp2;
}

export function sourceOf({ scenario }: Exchange): string {
  return scenario.split(' # ')[0];
}

/** A `raw(…)` call only sets the scene for the others. */
export function isRaw({ scenario }: Exchange): boolean {
  return scenario.startsWith('raw(');
}

export interface Bindings {
  /** The result of the exchange before, for its cursor or its chunk. */
  previous?: unknown;
  /** Whether `F32(…)` is a Float32Array. Otherwise it is that array's bytes. */
  typedVectors?: boolean;
}

/** Makes an exchange's call on a client or a batch of any library. `B(…)` is a Buffer. */
export function perform(target: object, exchange: Exchange, bindings: Bindings = {}): unknown {
  const bytes = (...values: number[]): Buffer => Buffer.from(values);
  const vector = (...values: number[]): ArrayBufferView => {
    const floats = new Float32Array(values);
    return bindings.typedVectors && !isRaw(exchange) ? floats : Buffer.from(floats.buffer);
  };
  const source = sourceOf(exchange).replace(/^raw\((.*)\)$/, 'sendCommand([$1])');
  const call = new Function('target', 'B', 'F32', 'previous', `return target.${source}`);
  return call(target, bytes, vector, bindings.previous);
}

/** A command that is split at blanks, as a recording has it. */
export function toWire(command: string): string[] {
  return Buffer.from(command).toString('latin1').split(' ');
}
