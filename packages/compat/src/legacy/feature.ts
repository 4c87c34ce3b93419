import type { Client, Feature } from '@keyrail/client';
import { warnUnknownOptions } from '@keyrail/client/node-redis';
import { ofType } from '@keyrail/client/view';
import { withCommands } from './call';
import { Runner } from './runner';
import type { LegacyReplyOptions } from './types';
import { relayEvents, View, type LegacyView } from './view';

/** What the `legacy` feature adds to a client. */
export interface LegacyMembers {
  /** A view of this client with node_redis's callback API. Without options, always the same one. */
  legacy(options?: LegacyReplyOptions): LegacyView;
}

const REPLY_OPTIONS = ['return_buffers', 'detect_buffers', 'string_numbers', 'rename_commands'];

const views = new WeakMap<Client, View>();

/** `legacy()` */
export const legacy: Feature = {
  members: {
    legacy(this: Client, options?: LegacyReplyOptions): View {
      warnUnknownOptions(ofType('argument', options, 'object'), REPLY_OPTIONS);
      let view = options ? undefined : views.get(this);
      if (view === undefined) {
        view = new (withCommands(View))((events) => new Runner(this, events, options));
        relayEvents(this, view);
        if (!options) views.set(this, view);
      }
      return view;
    },
  },
};
