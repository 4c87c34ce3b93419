import type { Client, Feature } from '@keyrail/client';
import { checkOptions } from '../shared/options';
import { openView } from './open-view';
import type { LegacyReplyOptions } from './types';
import type { LegacyView, View } from './view';

/** What the `legacy` feature adds to a client. */
export interface LegacyMembers {
  /** A view of this client with node_redis's callback API. Without options, always the same one. */
  legacy(options?: LegacyReplyOptions): LegacyView;
}

const OPTIONS = {
  flags: 'return_buffers detect_buffers string_numbers',
  others: 'rename_commands',
};

const views = new WeakMap<Client, View>();

/** `legacy()` */
export const legacy: Feature = {
  members: {
    legacy(this: Client, options?: LegacyReplyOptions): View {
      if (typeof options === 'object') checkOptions({ ...options }, OPTIONS);
      if (options) return openView(this, options);
      if (!views.has(this)) views.set(this, openView(this, options));
      return views.get(this)!;
    },
  },
};
