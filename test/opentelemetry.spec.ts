import { cleanUp, readyClient, sharedServer, startCluster } from '@keyrail/test-utils';
import { context, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { createCluster } from 'keyrail';
import { instrument } from 'keyrail/opentelemetry';
import assert from 'node:assert/strict';
import { tracingChannel } from 'node:diagnostics_channel';

function follow(options = {}) {
  const exporter = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(exporter)],
  });
  const durations: any[] = [];
  const createHistogram = (name, { unit }) => ({
    record: (value, attributes) => durations.push({ name, unit, value, attributes }),
  });
  const meterProvider: any = { getMeter: () => ({ createHistogram }) };
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const stop = instrument({ tracerProvider, meterProvider, ...options });
  cleanUp(stop);
  cleanUp(() => context.disable());
  const job = (name, work) =>
    tracerProvider
      .getTracer('test')
      .startActiveSpan(name, (span) => work().finally(() => span.end()));
  const spans = () => exporter.getFinishedSpans();
  const queries = () => spans().map(({ name, attributes }) => [name, attributes['db.query.text']]);
  return { spans, queries, durations, job, stop };
}

describe('keyrail/opentelemetry', () => {
  let server, client;
  beforeEach(async () => {
    server = await sharedServer();
    ({ client } = await readyClient({ url: server.url, database: 2 }));
    await client.flushDb();
  });

  it('gives a span and a duration with the attributes of the conventions', async () => {
    const { spans, durations } = follow();
    await client.set('cart', 'book');
    const attributes = {
      'db.system.name': 'redis',
      'db.operation.name': 'SET',
      'db.namespace': '2',
      'server.address': server.host,
      'server.port': server.port,
    };
    assert.deepEqual(
      spans().map((span) => [span.name, span.kind, span.attributes]),
      [['SET', SpanKind.CLIENT, { ...attributes, 'db.query.text': 'SET cart ?' }]],
    );
    const [{ value, ...duration }] = durations;
    assert.deepEqual(duration, { name: 'db.client.operation.duration', unit: 's', attributes });
    assert.ok(value > 0 && value < 20);
  });

  it('follows a change of database', async () => {
    const { spans } = follow();
    await Promise.all([client.get('a'), client.select(3), client.get('a')]);
    assert.deepEqual(
      [0, 2].map((index) => spans()[index].attributes['db.namespace']),
      ['2', '3'],
    );
  });

  it("makes each command a child of its caller's span, though the callers share a socket", async () => {
    const { spans, job } = follow({ requireParentSpan: true });
    await Promise.all([
      job('one', () => client.get('a')),
      client.ping(),
      job('two', () => client.del('a')),
    ]);
    const nameOf = (id) => spans().find((span) => span.spanContext().spanId === id)?.name;
    assert.deepEqual(
      spans()
        .map(({ name, parentSpanContext }) => [name, nameOf(parentSpanContext?.spanId)])
        .sort(),
      [
        ['DEL', 'two'],
        ['GET', 'one'],
        ['one', undefined],
        ['two', undefined],
      ],
    );
  });

  it('makes one span of a transaction', async () => {
    const { spans, queries } = follow();
    await client.multi().incr('a').hSet('b', 'field', 1).exec();
    await client.multi().incr('a').incr('c').exec();
    assert.deepEqual(queries(), [
      ['MULTI', 'INCR a; HSET b ? ?'],
      ['MULTI INCR', 'INCR a; INCR c'],
    ]);
    assert.equal(spans()[0].attributes['db.operation.batch.size'], 2);
  });

  it('shows no value or password, not even through an error', async () => {
    const { spans, queries, durations } = follow();
    await Promise.allSettled([
      client.mSet({ a: 'secret', b: 'secret' }),
      client.aclSetUser('nobody', '<secret'),
      client.sendCommand(['NONE', 'secret']),
      client.sendCommand(['SET a secret']),
      client.eval('return redis.error_reply(ARGV[1])', {
        keys: ['a'],
        arguments: ['secret value'],
      }),
      client.auth({ password: 'secret' }),
    ]);
    assert.deepEqual(queries(), [
      ['MSET', 'MSET a ? b ?'],
      ['ACL SETUSER', 'ACL SETUSER ? ?'],
      ['NONE', 'NONE ?'],
      ['SET', 'SET'],
      ['EVAL', 'EVAL ? ? a ?'],
      ['AUTH', 'AUTH ?'],
    ]);
    const all = spans().map(({ attributes, status, events }) => ({ attributes, status, events }));
    assert.doesNotMatch(JSON.stringify([all, durations]), /secret/i);
  });

  it('marks a failure with its code, or with the name of the client’s error', async () => {
    await client.set('text', 'a');
    const { spans } = follow({ showKeys: false });
    await assert.rejects(client.lPop('text'));
    await assert.rejects(client.withAbortSignal(AbortSignal.abort()).get('a'));
    assert.deepEqual(
      spans().map(({ status, attributes: it }) => [
        status.code,
        it['error.type'],
        it['db.response.status_code'],
        it['db.query.text'],
      ]),
      [
        [SpanStatusCode.ERROR, 'WRONGTYPE', 'WRONGTYPE', 'LPOP ?'],
        [SpanStatusCode.ERROR, 'AbortError', undefined, 'GET ?'],
      ],
    );
  });

  it('names the node of a cluster that answered', async () => {
    const nodes = await startCluster();
    const cluster = await createCluster(nodes.options).connect();
    cleanUp(() => cluster.destroy());
    const { spans } = follow();
    await cluster.get('a');
    assert.equal(spans()[0].attributes['server.port'], (await nodes.primaryOf('a')).port);
  });

  it('records durations alone if asked to, and leaves no subscriber once it is stopped', async () => {
    const { spans, durations, stop } = follow({ spans: false });
    await client.ping();
    stop();
    await client.ping();
    assert.deepEqual([spans().length, durations.length], [0, 1]);
    assert.equal(tracingChannel('keyrail:command').start.hasSubscribers, false);
  });
});
