// The connection, the server, its users, functions and channels.
import { RESP_TYPES } from '@keyrail/commands';
import * as modules from '@keyrail/commands/modules';
import { bare, reshape, toFlat, type ReplyOf } from './reshape';

export const CONFIG_GET = reshape(modules.CONFIG_GET, bare);
export const PUBSUB_NUMSUB = reshape(modules.PUBSUB_NUMSUB, bare);
export const PUBSUB_SHARDNUMSUB = reshape(modules.PUBSUB_SHARDNUMSUB, bare);

export const ACL_GETUSER = reshape(modules.ACL_GETUSER, (user) => {
  if (user === null) return null;
  const selectors = user.selectors?.map(toFlat);
  if (selectors) return { ...user, selectors };
  // Redis 6 has no selectors, and node-redis 4 hands on its lists of bare patterns.
  return { ...user, keys: toPatterns(user.keys), channels: toPatterns(user.channels), selectors };
});

function toPatterns<Rules extends string | Buffer>(rules: Rules): Rules {
  const encoding = typeof rules === 'string' ? undefined : 'latin1';
  const patterns = rules
    .toString(encoding)
    .split(' ')
    .filter(Boolean)
    .map((rule) => rule.slice(1));
  return (encoding ? patterns.map((pattern) => Buffer.from(pattern, encoding)) : patterns) as never;
}

export const ACL_LOG = reshape(modules.ACL_LOG, (entries) =>
  entries.map(({ count, reason, context, object, username, ...entry }) => ({
    count,
    reason,
    context,
    object,
    username,
    ageSeconds: entry['age-seconds'],
    clientInfo: entry['client-info'],
  })),
);

type ClientInfo = ReplyOf<typeof modules.CLIENT_INFO>;

/** The fields that node-redis 4 reads. */
const CLIENT_FIELD =
  /^(id|l?addr|fd|name|age|idle|flags|db|[ps]?sub|multi|qbuf(Free)?|(argv|multi|tot)Mem|obl|oll|omem|events|cmd|user|redir|resp|lib(Name|Ver))$/;

function toClientInfo(info: ClientInfo): Omit<ClientInfo, 'watch' | 'rbs' | 'rbp'> {
  const fields = Object.entries(info).filter(([name]) => CLIENT_FIELD.test(name));
  return Object.fromEntries(fields) as ClientInfo;
}

export const CLIENT_INFO = reshape(modules.CLIENT_INFO, toClientInfo);
export const CLIENT_LIST = reshape(modules.CLIENT_LIST, (clients) => clients.map(toClientInfo));

export const CLIENT_TRACKINGINFO = reshape(modules.CLIENT_TRACKINGINFO, (info) => ({
  ...info,
  flags: new Set(info.flags.map(String)),
}));

export const HELLO = reshape(modules.HELLO, (hello) => ({
  ...hello,
  modules: hello.modules.map(toFlat),
}));

export const MODULE_LIST = reshape(modules.MODULE_LIST, (loaded) => loaded.map(toFlat));

type FullCommandInfo = ReplyOf<typeof modules.COMMAND>[number];
type CommandInfo = Pick<
  FullCommandInfo,
  'name' | 'arity' | 'flags' | 'firstKeyIndex' | 'lastKeyIndex' | 'step' | 'categories'
>;

function toCommandInfo(info: FullCommandInfo): CommandInfo {
  const { name, arity, flags, firstKeyIndex, lastKeyIndex, step, categories } = info;
  return { name, arity, flags, firstKeyIndex, lastKeyIndex, step, categories };
}

export const COMMAND = reshape(modules.COMMAND, (commands) => commands.map(toCommandInfo));
export const COMMAND_INFO = reshape(modules.COMMAND_INFO, (commands) =>
  commands.map((info) => info && toCommandInfo(info)),
);

// node-redis 4 takes the seconds for ms. Programs make up for that, so it has to stay.
export const LASTSAVE = reshape(modules.LASTSAVE, (seconds) => new Date(Number(seconds)));

export const TIME = reshape(modules.TIME, (time) => {
  const [seconds, microseconds] = time.map(Number);
  return Object.assign(new Date(seconds * 1000 + microseconds / 1000), { microseconds });
});

export const ROLE = reshape(modules.ROLE, (role) => {
  if (role.role === 'sentinel') return role;
  if (role.role === 'slave')
    return { ...role, master: { ip: role.master.host, port: role.master.port } };
  return {
    ...role,
    replicas: role.replicas.map(({ host, ...replica }) => ({ ip: host, ...replica })),
  };
});

const MEMORY_FIELDS = {
  peakAllocated: 'peak.allocated',
  totalAllocated: 'total.allocated',
  startupAllocated: 'startup.allocated',
  replicationBacklog: 'replication.backlog',
  clientsReplicas: 'clients.slaves',
  clientsNormal: 'clients.normal',
  aofBuffer: 'aof.buffer',
  luaCaches: 'lua.caches',
  overheadTotal: 'overhead.total',
  keysCount: 'keys.count',
  keysBytesPerKey: 'keys.bytes-per-key',
  datasetBytes: 'dataset.bytes',
  datasetPercentage: 'dataset.percentage',
  peakPercentage: 'peak.percentage',
  allocatorAllocated: 'allocator.allocated',
  allocatorActive: 'allocator.active',
  allocatorResident: 'allocator.resident',
  allocatorFragmentationRatio: 'allocator-fragmentation.ratio',
  allocatorFragmentationBytes: 'allocator-fragmentation.bytes',
  allocatorRssRatio: 'allocator-rss.ratio',
  allocatorRssBytes: 'allocator-rss.bytes',
  rssOverheadRatio: 'rss-overhead.ratio',
  rssOverheadBytes: 'rss-overhead.bytes',
  fragmentation: 'fragmentation',
  fragmentationBytes: 'fragmentation.bytes',
} as const;

export const MEMORY_STATS = reshape(modules.MEMORY_STATS, (stats) => {
  const db: Record<string, { overheadHashtableMain: number; overheadHashtableExpires: number }> =
    {};
  for (const [name, overhead] of Object.entries(stats)) {
    if (!/^db\.\d+$/.test(name)) continue;
    db[name.slice('db.'.length)] = {
      overheadHashtableMain: overhead['overhead.hashtable.main'],
      overheadHashtableExpires: overhead['overhead.hashtable.expires'],
    };
  }
  const figures = Object.entries(MEMORY_FIELDS).map(([name, field]) => [
    name,
    Number(stats[field]),
  ]);
  return { ...(Object.fromEntries(figures) as Record<keyof typeof MEMORY_FIELDS, number>), db };
});

export const FUNCTION_LIST = reshape(modules.FUNCTION_LIST, (libraries) =>
  libraries.map(({ library_name, ...library }) => ({ libraryName: library_name, ...library })),
);

export const FUNCTION_LIST_WITHCODE = reshape(modules.FUNCTION_LIST_WITHCODE, (libraries) =>
  libraries.map(({ library_name, library_code, ...library }) => ({
    libraryName: library_name,
    ...library,
    libraryCode: library_code,
  })),
);

export const FUNCTION_STATS = reshape(
  modules.FUNCTION_STATS,
  ({ running_script: running, engines }) => {
    const counts: Record<string, { librariesCount: number; functionsCount: number }> =
      Object.create(null);
    for (const [name, engine] of Object.entries(engines)) {
      counts[name] = {
        librariesCount: engine.libraries_count,
        functionsCount: engine.functions_count,
      };
    }
    return {
      runningScript: running && {
        name: running.name,
        command: running.command,
        durationMs: running.duration_ms,
      },
      engines: counts,
    };
  },
  { [RESP_TYPES.MAP]: Object },
);
