// The `node-redis:*` diagnostics channels.
const { channel, tracingChannel } = require('node:diagnostics_channel');
const { hideSecrets, locate } = require('keyrail/drop-in');

const CHANNELS = {
  TRACE_COMMAND: 'node-redis:command',
  TRACE_BATCH: 'node-redis:batch',
  TRACE_CONNECT: 'node-redis:connect',
  CONNECTION_READY: 'node-redis:connection:ready',
  CONNECTION_CLOSED: 'node-redis:connection:closed',
  CONNECTION_RELAXED_TIMEOUT: 'node-redis:connection:relaxed-timeout',
  CONNECTION_HANDOFF: 'node-redis:connection:handoff',
  ERROR: 'node-redis:error',
  MAINTENANCE: 'node-redis:maintenance',
  PUBSUB: 'node-redis:pubsub',
  CACHE_REQUEST: 'node-redis:cache:request',
  CACHE_EVICTION: 'node-redis:cache:eviction',
  COMMAND_REPLY: 'node-redis:command:reply',
  POOL_CONNECTION_WAIT: 'node-redis:pool:connection-wait',
};

const commands = tracingChannel(CHANNELS.TRACE_COMMAND);
const batches = tracingChannel(CHANNELS.TRACE_BATCH);
const connects = tracingChannel(CHANNELS.TRACE_CONNECT);
const plain = Object.fromEntries(Object.values(CHANNELS).map((name) => [name, channel(name)]));
const replies = plain[CHANNELS.COMMAND_REPLY];
const errors = plain[CHANNELS.ERROR];
const messages = plain[CHANNELS.PUBSUB];

/** Node 20 has no `hasSubscribers` on a tracing channel before 20.13. */
const isHeard = ({ start, end, asyncStart, asyncEnd, error }) =>
  start.hasSubscribers ||
  asyncEnd.hasSubscribers ||
  error.hasSubscribers ||
  end.hasSubscribers ||
  asyncStart.hasSubscribers;

/**
 * How many of a command's arguments are shown. The first pattern that fits decides.
 * @type {[RegExp, number][]}
 */
const SHOWN = [
  [/^(HM?SET|LSET|LINSERT)/, 2],
  [/^([LR]PUSH|M?SET|S?PUBLISH|(PF|[SXZ])ADD|PSETEX|GETSET)/, 1],
  [/^(ACL|B[ILRZ]|CL|COMMAND|CONFIG|DE[CL]|EVAL|EX|FUNCTION|GE|H(INCR|MGET|SCAN)|INCR)/, Infinity],
  [/^(L(LEN|M|R|TRIM)|MEMORY|P[EFIT]|P?SUBSCRIBE|PUBSUB|RPOP|S[CDIMORSU]|X|Z)/, Infinity],
];

function sanitizeArgs(args) {
  const name = String(args[0]).toUpperCase();
  const shown = SHOWN.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
  return hideSecrets(args).map((value, index) => (index <= shown ? String(value) : '?'));
}

function describe(owner, args) {
  const { id, database, host = 'localhost', port = 6379, path } = locate(owner, args);
  return {
    database,
    serverAddress: path ?? host,
    serverPort: path ? undefined : port,
    clientId: id,
  };
}

function publish(name, client, fields) {
  if (plain[name].hasSubscribers) plain[name].publish({ clientId: locate(client).id, ...fields });
}

function traceCommand(owner, args, send, more) {
  const shown = sanitizeArgs(args);
  const context = {
    command: shown[0].toUpperCase(),
    args: shown,
    ...describe(owner, args),
    ...more,
  };
  const replying = isHeard(commands) ? commands.tracePromise(send, context) : send();
  replying.then(
    (reply) => publish(CHANNELS.COMMAND_REPLY, owner, { args: shown, reply }),
    (error) => publish(CHANNELS.ERROR, owner, { error, origin: 'client', internal: false }),
  );
  return replying;
}

/** A transaction is one trace. A pipeline is one too, with one inside it for each command. */
function traceBatch(batch, queued, isPipeline, run) {
  const size = { batchMode: isPipeline ? 'PIPELINE' : 'MULTI', batchSize: queued.length };
  const runTraced = () => {
    const running = run();
    if (!isPipeline) return running;
    const outcomes = running.catch((error) => error.replies ?? queued.map(() => error));
    queued.forEach((args, index) => {
      const outcome = async () => {
        const reply = (await outcomes)[index];
        if (reply instanceof Error) throw reply;
        return reply;
      };
      void traceCommand(batch, args, outcome, size);
    });
    return running;
  };
  if (!isHeard(batches)) return runTraced();
  return batches.tracePromise(runTraced, { ...size, ...describe(batch, queued[0]) });
}

const connectingSince = new WeakMap();

function traceConnect(client, connect) {
  connectingSince.set(client, performance.now());
  if (!isHeard(connects)) return connect();
  const { database: _, ...context } = describe(client);
  return connects.tracePromise(connect, context);
}

const connected = new WeakSet();

/** Publishes what an event says about a client's connection or its cache. */
function traceEvent(client, event, error) {
  if (event === 'hit' || event === 'miss')
    publish(CHANNELS.CACHE_REQUEST, client, { result: event });
  if (event === 'eviction') publish(CHANNELS.CACHE_EVICTION, client, { reason: 'full', count: 1 });
  if (event === 'error')
    publish(CHANNELS.ERROR, client, { error, origin: 'client', internal: true });
  if (event === 'ready') {
    const { serverAddress, serverPort } = describe(client);
    const createTimeMs = performance.now() - (connectingSince.get(client) ?? performance.now());
    connected.add(client);
    publish(CHANNELS.CONNECTION_READY, client, { serverAddress, serverPort, createTimeMs });
  }
  if (event === 'reconnecting') connectingSince.set(client, performance.now());
  if ((event === 'reconnecting' || event === 'end') && connected.delete(client)) {
    const reason = event === 'end' ? 'application_close' : 'error';
    publish(CHANNELS.CONNECTION_CLOSED, client, { reason, wasConnected: true });
  }
}

/** Publishes a message that has come in. */
function traceMessage(client, channel, sharded) {
  if (messages.hasSubscribers)
    publish(CHANNELS.PUBSUB, client, { direction: 'in', channel, sharded });
}

const isTracing = () =>
  isHeard(commands) || isHeard(batches) || replies.hasSubscribers || errors.hasSubscribers;

module.exports = {
  CHANNELS,
  isTracing,
  publish,
  sanitizeArgs,
  traceBatch,
  traceCommand,
  traceConnect,
  traceEvent,
  traceMessage,
};
