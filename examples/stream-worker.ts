// A worker process gets SIGTERM in the middle of an order, and another takes over.
// Every order is served once.
import { createClient } from 'keyrail';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { run, startServer } from './support';

const ORDERS = ['tea', 'coffee', 'cocoa', 'juice'];

async function work(url: string, name: string): Promise<void> {
  let stopping = false;
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => (stopping = true));
  const client = await createClient({ url }).connect();

  // '0' reads what a crash left pending under this name, and '>' reads new entries.
  let from = '0';
  while (!stopping) {
    // The read is never aborted, since an entry may be on its way. BLOCK bounds the wait to stop.
    const streams = await client.xReadGroup(
      'kitchen',
      name,
      { key: 'orders', id: from },
      { BLOCK: 250, COUNT: 1 },
    );
    const entries = streams?.[0].messages ?? [];
    if (entries.length === 0) from = '>';
    for (const { id, message } of entries) {
      const outcome = client.multi().xAck('orders', 'kitchen', id);
      // An entry that was deleted while pending has no message.
      if (message) outcome.rPush('served', await prepare(message.drink));
      // The result and XACK are one transaction, so a crash cannot come between them.
      await outcome.exec();
    }
  }
  await client.close();
}

/** Stands for the real work, and tells the parent process that it has begun. */
async function prepare(drink: string): Promise<string> {
  process.send?.(drink);
  await sleep(50);
  return drink;
}

/** Runs a worker process, and sends it SIGTERM as it begins on that drink. */
async function runWorkerUntil(drink: string, url: string, name: string): Promise<void> {
  const worker = fork(__filename, [url, name]);
  worker.on('message', (begun) => {
    if (begun === drink) worker.kill('SIGTERM');
  });
  const [code, signal] = await once(worker, 'exit');
  console.log(`${name} exits with ${code ?? signal}`);
}

async function demonstrate(): Promise<void> {
  const { url } = await startServer();
  const client = await createClient({ url }).connect();
  await client.xGroupCreate('orders', 'kitchen', '$', { MKSTREAM: true });
  for (const drink of ORDERS) await client.xAdd('orders', '*', { drink });
  // This leaves the tea pending, as if worker-1 had taken it and crashed.
  await client.xReadGroup('kitchen', 'worker-1', { key: 'orders', id: '>' }, { COUNT: 1 });

  await runWorkerUntil('coffee', url, 'worker-1');
  await client.xAdd('orders', '*', { drink: 'water' });
  await runWorkerUntil('water', url, 'worker-2');

  console.log('served:', (await client.lRange('served', 0, -1)).join(', '));
  console.log('still pending:', (await client.xPending('orders', 'kitchen')).pending);
  await client.close();
}

const [url, name] = process.argv.slice(2);
run(name ? () => work(url, name) : demonstrate);
