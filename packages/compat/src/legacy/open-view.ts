import type { Client } from '@keyrail/client';
import { withCommands } from './call';
import { Runner } from './runner';
import type { LegacyReplyOptions } from './types';
import { relayEvents, View } from './view';

/** A view of the client with node_redis's callback API. */
export function openView(client: Client, options: LegacyReplyOptions | undefined): View {
  const view = new (withCommands(View))((events) => new Runner(client, events, options));
  relayEvents(client, view);
  return view;
}
