import { createAdapter } from '@socket.io/redis-adapter';
import { Redis } from 'ioredis';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { io as connect } from 'socket.io-client';

async function start() {
  const publisher = new Redis(process.argv[2]);
  const subscriber = publisher.duplicate();
  const http = createServer().listen(0, '127.0.0.1');
  const io = new Server(http, { adapter: createAdapter(publisher, subscriber) });
  io.on('connection', (socket) => (socket.data.name = 'visitor'));
  // The adapter's subscriptions were called before this one, so they are confirmed too.
  await Promise.all([once(http, 'listening'), subscriber.subscribe('started')]);
  return { io, port: http.address().port, clients: [publisher, subscriber] };
}

const [near, far] = [await start(), await start()];
const visitor = connect(`http://127.0.0.1:${far.port}`, { transports: ['websocket'] });
await once(visitor, 'connect');

const sockets = await near.io.fetchSockets();
near.io.emit('news', 'hello');
const [news] = await once(visitor, 'news');
console.log(JSON.stringify([sockets.map(({ data }) => data.name), news]));

visitor.close();
for (const { io, clients } of [near, far]) {
  await io.close();
  await Promise.all(clients.map((client) => client.quit()));
}
