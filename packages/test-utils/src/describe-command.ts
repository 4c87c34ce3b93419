/// <reference types="mocha" />
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { Flavor } from './binaries';
import { runOnOwnServers } from './harness/own-server';
import type { OwnServerSetup, OwnServerTest } from './harness/own-server';
import { checkReplies } from './harness/replies';
import type { ReplyCase } from './harness/replies';
import { available, flavorsFor } from './harness/requirements';
import { checkSends, words } from './harness/sends';
import type { RawCommand, SendsOptions } from './harness/sends';
import { commandModule, documentedRequirements, invoke, sharedClient } from './harness/subjects';
import { sharedServer } from './server';

/** Each of these declares one test. */
export interface CommandCases {
  /** The call fits the module's usage and gives these wire arguments, and its facts are true. */
  sends(call: readonly unknown[], expected: RawCommand, options?: SendsOptions): void;
  /** A client rejects the call with a matching TypeError. */
  refuses(call: readonly unknown[], message: RegExp): void;
  /** The call has this outcome on every server and protocol, sent in any way, as in node-redis. */
  replies(title: string, spec: ReplyCase): void;
  /** The test passes on a new server of every flavor. */
  onOwnServer(title: string, setup: OwnServerSetup, test: OwnServerTest): void;
}

/** What the cases of one module cover. */
export interface Coverage {
  /** The wire arguments of each `sends`. */
  readonly sent: string[][];
  /** The servers that a case runs on. */
  readonly flavors: Set<Flavor>;
}

/** By the module's name, for all specs that have been loaded. */
export const coverage = new Map<string, Coverage>();

/** Declares the tests of the command module `name`. */
export function describeCommand(name: string, declare: (cases: CommandCases) => void): void {
  const covered: Coverage = { sent: [], flavors: new Set() };
  coverage.set(name, covered);
  const needs = documentedRequirements(name);

  /** Declares a test that needs these servers. If none is available, it counts as skipped. */
  function onFlavors(title: string, flavors: Flavor[], test: () => unknown): void {
    assert.ok(flavors.length > 0, `No server is new enough for ${name}'s case "${title}"`);
    for (const flavor of flavors) covered.flavors.add(flavor);
    it(title, available(flavors).length > 0 ? test : undefined);
  }

  describe(name, () => {
    declare({
      sends(call, expected, options = {}) {
        covered.sent.push(words(expected).map(String));
        it(`sends ${words(expected).join(' ')} for ${showCall(call)}`, () =>
          checkSends(name, commandModule(name), call, expected, options));
      },
      refuses(call, message) {
        it(`refuses ${showCall(call)}`, async () => {
          const client = await sharedClient('keyrail', (await sharedServer()).url, 2);
          const replying = invoke(client, name, call) as Promise<unknown>;
          await assert.rejects(replying, { name: 'TypeError', message });
        });
      },
      replies(title, spec) {
        const flavors = flavorsFor(needs, spec);
        onFlavors(title, flavors, () => checkReplies(name, spec, flavors));
      },
      onOwnServer(title, setup, test) {
        const chosen = flavorsFor(needs, setup).filter(
          (flavor) => setup.flavors?.includes(flavor) ?? true,
        );
        onFlavors(title, chosen, () => runOnOwnServers(available(chosen), setup, test));
      },
    });
  });
}

function showCall(call: readonly unknown[]): string {
  const options = { depth: 4, breakLength: Infinity, compact: true, maxArrayLength: 8 };
  return `(${call.map((argument) => inspect(argument, options)).join(', ')})`;
}
