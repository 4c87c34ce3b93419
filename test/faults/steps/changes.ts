// Steps that change a connection's state.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { DATABASES, PASSWORD, USERS, type Manner, type StepOf } from '../scenario';
import type { Stage } from '../stage';
import type { Client } from '../subject';

interface Change {
  send(via: Client): Promise<unknown>;
  reply: unknown;
  database?: number;
  user?: string;
}

function change(stage: Stage, title: string, manner: Manner, wanted: Change): void {
  const { send, reply, database, user } = wanted;
  const command = stage.issue(title, manner, send);
  const { call } = command;
  if (database !== undefined) stage.rules.databases.add({ call, value: database });
  if (user !== undefined) stage.rules.users.add({ call, value: user });

  const isRefused =
    !DATABASES.includes(database ?? 0) || !USERS.includes((user ?? 'default') as never);
  stage.checks.push(() => {
    const message = `${call.title} got ${inspect(call.reply)}`;
    if (!call.error) assert.ok(!isRefused && call.reply === reply, message);
    else if (!isRefused || !/DB index|WRONGPASS/.test(call.error.message))
      stage.rules.assertNoStrayError(command, call.error);
  });
}

export function select(stage: Stage, { manner, database }: StepOf<'select'>): void {
  const send = (via: Client) => via.select(database);
  change(stage, `select ${database}`, manner, { send, reply: 'OK', database });
}

export function auth(stage: Stage, { manner, user }: StepOf<'auth'>): void {
  const send = (via: Client) => via.auth(user, PASSWORD);
  change(stage, `auth ${user}`, manner, { send, reply: 'OK', user });
}

export function hello(stage: Stage, { manner, protocol, ...step }: StepOf<'hello'>): void {
  const user = step.user ?? undefined;
  const options = user ? { AUTH: { username: user, password: PASSWORD } } : {};
  const send = (via: Client) => via.hello(protocol, options).then(({ proto }) => proto);
  change(stage, `hello ${protocol} ${user ?? ''}`.trim(), manner, { send, reply: protocol, user });
}

export function reset(stage: Stage, { manner }: StepOf<'reset'>): void {
  const send = (via: Client) => via.reset();
  change(stage, 'reset', manner, { send, reply: 'RESET', database: 0, user: 'default' });
}

export function tracking(stage: Stage, { manner, on }: StepOf<'tracking'>): void {
  const send = (via: Client) => via.clientTracking(on);
  change(stage, `tracking ${on ? 'on' : 'off'}`, manner, { send, reply: 'OK' });
}
