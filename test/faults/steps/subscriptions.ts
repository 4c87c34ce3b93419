// Steps that subscribe, unsubscribe and publish, and what has to come of them.
import assert from 'node:assert/strict';
import { until } from '@keyrail/test-utils';
import type { Call } from '../history';
import { PATIENCE, type Stage } from '../stage';

export class Subscriptions {
  readonly #stage: Stage;
  /** The latest call about each channel, unless something has ended all subscriptions since. */
  readonly #wishes = new Map<string, Call>();
  readonly #heard: string[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
    stage.client.on('end', () => this.forget());
    stage.checks.push(() => {
      assert.deepEqual(this.#heard, [...new Set(this.#heard)], 'A message was delivered twice');
    });
  }

  ask(action: 'subscribe' | 'unsubscribe', topic: string): void {
    const { client, history, name } = this.#stage;
    const channel = `${name}:${topic}`;
    const promise = client[action](channel, this.#listener);
    this.#wishes.set(channel, history.record(`${action} ${topic}`, promise));
  }

  publish(topic: string): Promise<number> {
    return this.#publish(`${this.#stage.name}:${topic}`);
  }

  forget(): void {
    this.#wishes.clear();
  }

  /** On a sound network, the server has the subscriptions that the client promised, and no others. */
  async assertGranted(): Promise<void> {
    for (const [channel, { title, error }] of this.#wishes) {
      if (error) continue;
      const before = this.#heard.length;
      const granted = async (): Promise<boolean> => {
        const receivers = await this.#publish(channel);
        if (!this.#wishes.has(channel)) return true;
        if (title.startsWith('unsubscribe')) return receivers === 0;
        return this.#heard.slice(before).some((message) => message.startsWith(channel));
      };
      await until(granted, { ...PATIENCE, what: `the server to follow ${title}` });
    }
  }

  #publish(channel: string): Promise<number> {
    return this.#stage.subject.server.call(
      'PUBLISH',
      channel,
      `${channel}€${this.#stage.nextId()}`,
    );
  }

  readonly #listener = (message: string, channel: string): void => {
    this.#heard.push(message);
    this.#stage.checks.push(() =>
      assert.ok(message.startsWith(`${channel}€`), `${message} strayed`),
    );
  };
}
