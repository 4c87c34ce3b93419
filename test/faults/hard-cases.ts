import { PATIENT_ONCE, type Scenario, type Step } from './scenario';

const write: Step = { action: 'write', manner: 'plain' };
const select: Step = { action: 'select', manner: 'plain', database: 1 };
const auth: Step = { action: 'auth', manner: 'plain', user: 'alice' };
const load: Step = { action: 'load', ms: 150 };
const bareTransaction: Step = { action: 'bareTransaction', intruder: 'none', end: 'EXEC' };
const append: Step = { action: 'append', manner: 'plain' };
const look: Step = { action: 'look', manner: 'plain' };
const settle: Step = { action: 'settle' };
const pause = (ms: 10 | 40): Step => ({ action: 'pause', ms });
const outage: Step[] = [{ action: 'refuse' }, { action: 'cut' }, pause(10)];

/** Narrow passages that random scenarios seldom find. */
export const HARD_CASES: Record<string, Scenario> = {
  'a full queue does not tear a bare transaction': {
    options: { commandsQueueMaxLength: 4 },
    steps: [write, bareTransaction],
  },
  'a full queue does not tear a bare transaction that waits for a select': {
    options: { commandsQueueMaxLength: 4 },
    steps: [select, bareTransaction, bareTransaction],
  },
  'a full queue does not swallow an unsubscribe': {
    options: { commandsQueueMaxLength: 4 },
    steps: [
      { action: 'subscribe', channel: 'news' },
      ...[write, write, write],
      { action: 'unsubscribe', channel: 'news' },
    ],
  },
  'drop-oldest does not drop a select that others rely on': {
    options: { commandsQueueMaxLength: 4, queueOverflow: 'drop-oldest' },
    steps: [select, write, write, write, write],
  },
  'what waits behind an expired select does not run in the old database': {
    options: {},
    steps: [...outage, select, pause(40), pause(40), write, pause(40), { action: 'heal' }],
  },
  'an isolated command behind an expired select does not run in the old database': {
    options: {},
    steps: [
      ...outage,
      select,
      { action: 'write', manner: 'isolated' },
      ...[pause(40), pause(40), pause(40)],
      { action: 'heal' },
    ],
  },
  'a script that has to be sent again does not run behind a later select': {
    options: {},
    steps: [{ action: 'script', manner: 'plain', cached: false }, select],
  },
  'a write that a loading server turns away does not run behind a later select': {
    options: { offlineTimeout: 500 },
    steps: [load, write, select, write],
  },
  'a write that a loading server turns away does not run behind a later auth': {
    options: { offlineTimeout: 500 },
    steps: [load, write, auth, write],
  },
  'the parts of a bare transaction that a loading server turns away do not run without it': {
    options: { offlineTimeout: 500 },
    steps: [load, bareTransaction],
  },
  'a write that is sent again does not run behind a later select and auth': {
    options: { offlineTimeout: 500 },
    steps: [
      { action: 'cutAfterCommand', name: 'HINCRBY' },
      { action: 'resentWrite', manner: 'plain' },
      ...[select, auth, write],
    ],
  },
  'a read that is sent again does not see a later write': {
    options: {},
    steps: [{ action: 'cutAfterCommand', name: 'APPEND' }, look, append],
  },
  "a pipeline's read that is sent again does not see its write": {
    options: {},
    steps: [
      { action: 'cutAfterCommand', name: 'APPEND' },
      { action: 'lookAround', manner: 'plain', form: 'pipeline' },
    ],
  },
  'a write that was given up does not run after a later one': {
    options: { offlineTimeout: 500 },
    steps: [
      { action: 'stall', direction: 'toServer', openOnly: true },
      ...[append, settle, append, settle],
    ],
  },
};

const freeze: Step = { action: 'freeze' };
const confirm: Step = { action: 'confirm' };

/** The same, for a subject with a replica. */
export const HARD_REPLICA_CASES: Record<string, Scenario> = {
  'WAIT answers for a blocking write': {
    options: {},
    steps: [freeze, { action: 'pop', manner: 'plain', filled: false }, settle, confirm],
  },
  'WAIT answers for an isolated write': {
    options: {},
    steps: [freeze, { action: 'write', manner: 'isolated' }, settle, confirm],
  },
  'WAIT answers for the writes of a lost connection, each time that it is asked': {
    options: { offlineTimeout: 500 },
    steps: [freeze, write, settle, { action: 'cut' }, pause(40), confirm, settle, confirm],
  },
};

const patient = (...steps: Step[]): Scenario => ({ options: PATIENT_ONCE, steps });
const lose = (name: 'HINCRBY' | 'APPEND'): Step => ({ action: 'cutAfterCommand', name });
/** So that a script which the client needs has been loaded. */
const warmUp: Step[] = [write, settle];

/** The same, with `exactlyOnce`. */
export const HARD_ONCE_CASES: Record<string, Scenario> = {
  'a write whose reply is lost gives the reply of its one run': patient(
    ...warmUp,
    lose('HINCRBY'),
    write,
  ),
  'so does one whose reply is lost again and again': patient(
    ...warmUp,
    ...[lose('HINCRBY'), lose('HINCRBY'), lose('HINCRBY'), write],
  ),
  'a write that never arrived runs before the later ones': patient(
    ...warmUp,
    { action: 'cutBeforeCommand', name: 'APPEND' },
    ...[append, append, look],
  ),
  'a write that has run keeps its reply, whatever is written next': patient(
    ...warmUp,
    ...[lose('APPEND'), look, append, append, look],
  ),
  'a transaction whose reply is lost runs once': patient(
    ...warmUp,
    { action: 'cutAfterBytes', count: 1, direction: 'toClient' },
    { action: 'transaction', manner: 'plain' },
  ),
};

/** Its second try writes nothing, so the new connection has nothing to wait for. */
export const WAIT_AFTER_A_SECOND_TRY = patient(
  ...warmUp,
  ...[freeze, lose('HINCRBY'), write, settle, confirm],
);
