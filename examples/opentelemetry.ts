// Follows a client with OpenTelemetry, and prints each span as a line of JSON.
import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { createClient } from 'keyrail';
import { instrument } from 'keyrail/opentelemetry';
import { run, startServer } from './support';

run(async () => {
  // An application would export to its collector instead.
  const exporter = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({
    spanProcessors: [new SimpleSpanProcessor(exporter)],
  });
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  instrument({ tracerProvider });

  const { url } = await startServer();
  const client = await createClient({ url }).connect();
  await tracerProvider.getTracer('shop').startActiveSpan('checkout', async (span) => {
    await client.set('cart', 'book');
    await client.multi().incr('orders').del('cart').exec();
    span.end();
  });
  await client.close();

  await tracerProvider.forceFlush();
  for (const { name, attributes } of exporter.getFinishedSpans()) {
    console.log(JSON.stringify({ name, attributes }));
  }
});
