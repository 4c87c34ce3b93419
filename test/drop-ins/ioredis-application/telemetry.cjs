// Prints the spans of one session, and what it publishes on the diagnostics channels.
const { context, trace } = require('@opentelemetry/api');
const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
const { IORedisInstrumentation } = require('@opentelemetry/instrumentation-ioredis');
const sdk = require('@opentelemetry/sdk-trace-base');
const { subscribe } = require('node:diagnostics_channel');

const exporter = new sdk.InMemorySpanExporter();
const spanProcessors = [new sdk.SimpleSpanProcessor(exporter)];
trace.setGlobalTracerProvider(new sdk.BasicTracerProvider({ spanProcessors }));
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
new IORedisInstrumentation({
  responseHook: (span, name, _args, reply) => {
    if (name === 'get') span.setAttribute('reply', `${reply?.constructor.name} ${reply}`);
  },
});

const published = [];
for (const channel of ['command', 'batch', 'connect']) {
  for (const event of ['start', 'error']) {
    subscribe(`tracing:ioredis:${channel}:${event}`, ({ error, ...fields }) => {
      // The library's name and version are sent in another order, and a script always shows its hash.
      if (!/^(client|eval)/.test(fields.command))
        published.push([channel, event, fields, error?.message]);
    });
  }
}

const Redis = require('ioredis');

async function session() {
  const redis = new Redis(process.argv[2], { keyPrefix: 'app:', lazyConnect: true });
  redis.defineCommand('first', { numberOfKeys: 1, lua: 'return KEYS[1]' });
  await redis.connect();
  await redis.set('key', 'private', 'EX', 60);
  await redis.get('key');
  await redis.hset('hash', { field: 'private' });
  await redis.lpop('key').catch(() => {});
  await redis.first('key');
  await redis.pipeline().get('key').del('hash').exec();
  await redis.multi().set('key', 2).incr('key').exec();
  await redis.subscribe('news');
  await redis.quit();
}

trace.getTracer('test').startActiveSpan('parent', async (parent) => {
  await session();
  const spans = exporter.getFinishedSpans().map((span) => ({
    name: span.name,
    kind: span.kind,
    status: span.status,
    attributes: span.attributes,
    isChild: span.parentSpanContext?.spanId === parent.spanContext().spanId,
  }));
  console.log(JSON.stringify({ spans, published }));
});
