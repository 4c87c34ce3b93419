// What becomes of commands when the server crashes and comes back.
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'keyrail';
import { run, startServer } from './support';

run(async () => {
  const server = await startServer();
  const client = createClient({ url: server.url });
  client.on('ready', () => console.log('event: ready'));
  client.on('error', (error) => console.log('event: error,', error.message));
  await client.connect();
  await client.select(3);

  console.log('The server freezes with two writes and a read in flight, and then crashes');
  server.freeze();
  const write = client.incr('visits').catch((error) => {
    console.log(`The write is not sent again: ${error.code}, mayHaveRun ${error.mayHaveRun}`);
  });
  const repeatable = client.withCommandOptions({ resend: true }).set('greeting', 'hello');
  const read = client.get('visits');
  await sleep(50);
  await server.kill();
  await write;

  const waiting = client.clientInfo();
  console.log(`The client is ${client.status}, and ${client.stats().waiting} commands wait`);

  await server.restart();
  console.log('The read was sent again:', await read);
  console.log('So was the write that is safe to repeat:', await repeatable);
  console.log('The database is selected again:', (await waiting).db);

  await client.close();
});
