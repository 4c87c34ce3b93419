// A Cloudflare Worker. The path names what to do, and the body has the addresses of the servers.
import { createClient } from 'keyrail';
import { runSteps } from './program.mjs';

const kept = {};
const outcomeOf = (promise) => promise.catch((error) => `${error.code}: ${error.message}`);

const ROUTES = {
  steps: runSteps,

  async kept({ url, command }) {
    kept.ready ??= await createClient({ url })
      .on('error', () => {})
      .connect();
    return outcomeOf(kept.ready.sendCommand(command));
  },

  /** The first request ends while its client is connecting. */
  async abandoned({ url }) {
    if (kept.connecting) return outcomeOf(kept.connecting.ping());
    kept.connecting = createClient({ url, socket: { connectTimeout: 300 } });
    kept.connecting.on('error', () => {}).connect();
    return 'left';
  },

  async timeout({ url, command, timeout }) {
    const client = await createClient({ url }).connect();
    const outcome = await outcomeOf(client.withCommandOptions({ timeout }).sendCommand(command));
    client.destroy();
    return outcome;
  },
};

export default {
  async fetch(request) {
    const route = ROUTES[new URL(request.url).pathname.slice(1)];
    try {
      return Response.json(await route(await request.json()));
    } catch (error) {
      return new Response(error.stack, { status: 500 });
    }
  },
};
