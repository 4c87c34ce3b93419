import type { Backend } from '../backend/backend';
import type { HasContext } from '../client/context';
import { CONTEXT } from '../client/symbols';

/** The client's methods know only its backend's interface. Features need the whole of it. */
export function backendOf(client: HasContext): Backend {
  return client[CONTEXT].backend as Backend;
}

/** The client's backend. It throws if that takes no new work. */
export function openBackend(client: HasContext): Backend {
  const backend = backendOf(client);
  const refusal = backend.refusal();
  if (refusal) throw refusal;
  return backend;
}
