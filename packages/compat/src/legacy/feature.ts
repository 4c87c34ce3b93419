import type { Client, Feature } from '@keyrail/client';
import { warnUnknownOptions } from '@keyrail/client/node-redis';
import { ofType } from '@keyrail/client/view';
import { openView } from './open-view';
import type { LegacyReplyOptions } from './types';
import type { LegacyView, View } from './view';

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
        view = openView(this, options);
        if (!options) views.set(this, view);
      }
      return view;
    },
  },
};
