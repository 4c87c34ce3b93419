// Prints the spans that the stock instrumentation gives for the node-redis at a path.
const { RedisInstrumentation } = require('@opentelemetry/instrumentation-redis');
const {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} = require('@opentelemetry/sdk-trace-node');
const { promisify } = require('node:util');

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
new RedisInstrumentation({
  responseHook: (span, name, _args, reply) =>
    name !== 'info' && span.setAttribute('reply', JSON.stringify(reply)),
});

const [, , path, url, clusterOptions] = process.argv;
const redis = require(path);

async function useCallbacks() {
  const client = redis.createClient(url);
  const call = (owner, name, ...args) => promisify(owner[name]).apply(owner, args);
  await new Promise((resolve) => client.once('ready', resolve));
  await call(client, 'set', 'key', 'secret');
  await call(client, 'incr', 'key').catch(String);
  await call(client, 'send_command', 'strlen', ['key']);
  await call(client.multi().get('key').del('key'), 'exec');
  await call(client, 'quit');
}

async function usePromises() {
  const client = await redis.createClient({ url }).connect();
  await client.set('key', 'secret', { EX: 60 });
  await client.incr('key').catch(String);
  await client.sendCommand(['STRLEN', 'key']);
  await client.multi().get('key').addCommand(['DEL', 'key']).exec();
  await client.multi().get('key').get('other').execAsPipeline();
  await client.disconnect();
}

async function useCluster() {
  const cluster = redis.createCluster(JSON.parse(clusterOptions));
  await cluster.connect();
  await provider.getTracer('test').startActiveSpan('routed', async (span) => {
    await Promise.all([cluster.get('a'), cluster.get('b')]);
    span.end();
  });
  await cluster.disconnect();
}

const isLegacy = redis.createCluster === undefined;

provider.getTracer('test').startActiveSpan('job', async (job) => {
  await (isLegacy ? useCallbacks() : usePromises());
  if (!isLegacy) await useCluster();
  job.end();
  await provider.forceFlush();
  const all = exporter.getFinishedSpans();
  const parentOf = (span) =>
    all.find((it) => it.spanContext().spanId === span.parentSpanContext?.spanId)?.name;
  const afterOwn = all.findIndex(({ attributes }) => attributes['db.query.text'] === 'GET other');
  // A cluster also has spans for its own connections and commands.
  const spans = all.filter(
    (span, index) => isLegacy || index <= afterOwn || parentOf(span) === 'routed',
  );
  // Keyrail's own commands run in no caller's context.
  const callerOf = (span) => (span.name === 'redis-info' ? undefined : parentOf(span));
  const shown = spans.map((span) => [span.name, callerOf(span), span.attributes, span.status]);
  console.log(
    JSON.stringify(shown.sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)))),
  );
});
