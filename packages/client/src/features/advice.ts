import { Client } from '../client/client';
import type { Feature } from '../client/feature';
import { checkSurplus, setAdviser, showName, type Adviser } from '../options/ignored';
import { explainLogin } from '../options/mistakes';
import { reviewMapping, reviewOptions, suggest } from '../options/review';
import { readTls, reviewWithoutTls } from '../options/tls';

/** Those of an object, a Map or a list of pairs. */
function namesIn(pairs: unknown): unknown[] {
  if (typeof pairs !== 'object' || pairs === null || ArrayBuffer.isView(pairs)) return [];
  if (pairs instanceof Map) return [...pairs.keys()];
  if (!Array.isArray(pairs)) return Object.keys(pairs);
  return pairs.filter(Array.isArray).map(([name]) => name);
}

const ADVISER: Adviser = {
  suggest,
  reviewMapping,
  reviewWithoutTls,
  readTls,
  explainLogin,
  describe(argument) {
    if (typeof argument === 'function') return 'It never calls a callback: await its promise';
    const names = Array.isArray(argument) ? [] : namesIn(argument).map(String).map(showName);
    return names.length > 0 ? `That has ${names.slice(0, 10).join(', ')}` : undefined;
  },
  nameField(before, params = []) {
    const isField = before !== undefined && params.some((it) => namesIn(it).includes(before));
    return isField ? `the value of "${String(before)}"` : undefined;
  },
};

/** A signal's name is no mistake: a closing method may itself be the listener for SIGTERM. */
function checkClosing(method: string, surplus: unknown): void {
  if (typeof surplus !== 'string') checkSurplus(method, surplus);
}

/** Warnings that say what was probably meant, and those that take a table of names to give. */
export const advice: Feature = {
  review(given) {
    setAdviser(ADVISER);
    reviewOptions(given);
  },
  members: {
    close(this: Client, options?: { timeout?: number }) {
      if (typeof options === 'object') return Client.prototype.close.call(this, options);
      checkClosing('close', options);
      return Client.prototype.close.call(this);
    },
    quit(this: Client, surplus?: unknown) {
      checkClosing('quit', surplus);
      return Client.prototype.quit.call(this);
    },
    disconnect(this: Client, surplus?: unknown) {
      checkClosing('disconnect', surplus);
      return Client.prototype.disconnect.call(this);
    },
    multi(this: Client, routingKey?: string) {
      const batch = Client.prototype.multi.call(this, routingKey);
      const isKey = typeof routingKey !== 'object' || ArrayBuffer.isView(routingKey);
      if (!isKey && !Array.isArray(routingKey)) checkSurplus('multi', routingKey);
      return batch;
    },
  },
};
