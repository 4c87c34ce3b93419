import { createAdapter } from '@socket.io/redis-adapter';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createClient } from 'redis';
import { Server } from 'socket.io';
import { io as connect } from 'socket.io-client';

async function startSite() {
  const publisher = createClient({ url: process.argv[2] });
  const subscriber = publisher.duplicate();
  await Promise.all([publisher.connect(), subscriber.connect()]);
  const http = createServer().listen(0, '127.0.0.1');
  await once(http, 'listening');
  const io = new Server(http, { adapter: createAdapter(publisher, subscriber) });
  const browser = connect(`http://127.0.0.1:${(http.address() as AddressInfo).port}`);
  await once(io, 'connection');
  async function stop() {
    browser.close();
    await io.close();
    await Promise.all([publisher.close(), subscriber.close()]);
  }
  return { io, browser, stop };
}

const [one, two] = [await startSite(), await startSite()];
const news = new Promise((resolve) => two.browser.once('news', resolve));
one.io.emit('news', 'hello');
console.log(JSON.stringify([await news, (await one.io.fetchSockets()).length]));
await Promise.all([one.stop(), two.stop()]);
