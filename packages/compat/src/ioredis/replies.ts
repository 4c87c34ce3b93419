// The type of each command's reply on RESP2. `Text` is `string`, or `Buffer` for the variants.
import type { Argument, RedisKey } from './values';

type Status<Text, Word = 'OK'> = Text extends string ? Word : Text;

// prettier-ignore
type IntegerCommand =
  | 'append' | 'arcount' | 'ardel' | 'ardelrange' | 'arinsert' | 'arlen' | 'armset' | 'arring'
  | 'arseek' | 'arset' | 'bitcount' | 'bitop' | 'bitpos' | 'copy' | 'dbsize' | 'decr' | 'decrby'
  | 'del' | 'delex' | 'delifeq' | 'exists' | 'expire' | 'expireat' | 'expiretime' | 'geoadd'
  | 'geosearchstore' | 'getbit' | 'hdel' | 'hexists' | 'hincrby' | 'hlen' | 'hset' | 'hsetex'
  | 'hsetnx' | 'hstrlen' | 'incr' | 'incrby' | 'lastsave' | 'linsert' | 'llen' | 'lpush' | 'lpushx'
  | 'lrem' | 'move' | 'msetex' | 'msetnx' | 'persist' | 'pexpire' | 'pexpireat' | 'pexpiretime'
  | 'pfadd' | 'pfcount' | 'psubscribe' | 'pttl' | 'publish' | 'punsubscribe' | 'renamenx' | 'rpush'
  | 'rpushx' | 'sadd' | 'saddex' | 'scard' | 'sdiffcard' | 'sdiffstore' | 'setbit' | 'setnx'
  | 'setrange' | 'sintercard' | 'sinterstore' | 'sismember' | 'smove' | 'spublish' | 'srem'
  | 'ssubscribe' | 'strlen' | 'subscribe' | 'sunioncard' | 'sunionstore' | 'sunsubscribe' | 'touch'
  | 'ttl' | 'unlink' | 'unsubscribe' | 'vadd' | 'vcard' | 'vdim' | 'vismember' | 'vrem'
  | 'vsetattr' | 'wait' | 'xack' | 'xdel' | 'xlen' | 'xnack' | 'xtrim' | 'zadd' | 'zcard'
  | 'zcount' | 'zdiffstore' | 'zintercard' | 'zinterstore' | 'zlexcount' | 'zrangestore' | 'zrem'
  | 'zremrangebylex' | 'zremrangebyrank' | 'zremrangebyscore' | 'zunionstore';

// prettier-ignore
type OkCommand =
  | 'asking' | 'auth' | 'discard' | 'failover' | 'flushall' | 'flushdb' | 'hmset' | 'lset' | 'ltrim'
  | 'mset' | 'pfmerge' | 'pfselftest' | 'psetex' | 'quit' | 'readonly' | 'readwrite' | 'rename'
  | 'replconf' | 'replicaof' | 'restore' | 'restore-asking' | 'save' | 'select' | 'setex'
  | 'shutdown' | 'slaveof' | 'swapdb' | 'trimslots' | 'unwatch' | 'watch' | 'xcfgset'
  | 'xidmprecord' | 'xsetid';

// prettier-ignore
type TextCommand =
  | 'bgrewriteaof' | 'bgsave' | 'echo' | 'getrange' | 'hincrbyfloat' | 'incrbyfloat' | 'info'
  | 'lolwut' | 'migrate' | 'ping' | 'reset' | 'substr' | 'type' | 'zincrby';

// prettier-ignore
type TextOrNullCommand =
  | 'arget' | 'blmove' | 'brpoplpush' | 'digest' | 'dump' | 'geodist' | 'get' | 'getdel' | 'getex'
  | 'getset' | 'hget' | 'lindex' | 'lmove' | 'randomkey' | 'rpoplpush' | 'set' | 'vgetattr' | 'xadd'
  | 'zscore';

// prettier-ignore
type ListCommand =
  | 'hkeys' | 'hvals' | 'keys' | 'lrange' | 'sdiff' | 'sinter' | 'smembers' | 'sunion' | 'time'
  | 'vrange' | 'zdiff' | 'zinter' | 'zpopmax' | 'zpopmin' | 'zrange' | 'zrangebylex'
  | 'zrangebyscore' | 'zrevrange' | 'zrevrangebylex' | 'zrevrangebyscore' | 'zunion';

// prettier-ignore
type SparseListCommand =
  | 'argetrange' | 'arlastitems' | 'armget' | 'geohash' | 'hgetdel' | 'hgetex' | 'hmget' | 'mget'
  | 'vsim' | 'zmscore';

// prettier-ignore
type IntegerListCommand =
  | 'argrep' | 'bitrangeintarray' | 'hexpire' | 'hexpireat' | 'hexpiretime' | 'hpersist'
  | 'hpexpire' | 'hpexpireat' | 'hpexpiretime' | 'hpttl' | 'httl' | 'sexpire' | 'sexpireat'
  | 'sexpiretime' | 'smismember' | 'spersist' | 'spexpire' | 'spexpireat' | 'spexpiretime'
  | 'spttl' | 'sttl' | 'xackdel' | 'xdelex';

/** Their options, or the server's version, decide what the elements are. */
// prettier-ignore
type MixedListCommand =
  | 'command' | 'geosearch' | 'georadius' | 'georadius_ro' | 'georadiusbymember'
  | 'georadiusbymember_ro' | 'hello' | 'pubsub' | 'role' | 'xautoclaim' | 'xclaim' | 'xinfo'
  | 'xpending';

/** A script gives anything, and the reply of each of the others is its subcommand's: see `Forms`. */
// prettier-ignore
type OpenCommand =
  | 'acl' | 'backup' | 'bless' | 'client' | 'cluster' | 'commandlog' | 'config' | 'debug' | 'eval'
  | 'eval_ro' | 'evalsha' | 'evalsha_ro' | 'fcall' | 'fcall_ro' | 'function' | 'himport'
  | 'hotkeys' | 'latency' | 'memory' | 'module' | 'object' | 'pfdebug' | 'script' | 'sentinel'
  | 'slowlog' | 'xgroup';

type Entries<Text> = [id: Text, fields: Text[]][];
type Page<Text> = [cursor: Text, elements: Text[]];

/** What a command gives unless one of its `Forms` says otherwise. */
export type Replies<Text> = Record<IntegerCommand, number> &
  Record<IntegerListCommand, number[]> &
  Record<OkCommand, Status<Text>> &
  Record<TextCommand, Text> &
  Record<TextOrNullCommand, Text | null> &
  Record<ListCommand, Text[]> &
  Record<SparseListCommand, (Text | null)[]> &
  Record<MixedListCommand, unknown[]> &
  Record<OpenCommand, unknown> &
  Record<'psync' | 'sync', never> &
  Record<'lpop' | 'rpop' | 'hrandfield' | 'spop' | 'srandmember', Text | null> &
  Record<'vrandmember' | 'zrandmember', Text | null> &
  Record<'arnext' | 'lpos' | 'zrank' | 'zrevrank', number | null> &
  Record<'arop', Text | number | null> &
  Record<'lcs', Text | number | unknown[]> &
  Record<'sort' | 'sort_ro', Text[]> &
  Record<'bitfield' | 'bitfield_ro', (number | null)[]> &
  Record<'arinfo', (Text | number)[]> &
  Record<'vinfo', (Text | number)[] | null> &
  Record<'arscan', [index: number, value: Text][]> &
  Record<'blmovem' | 'lmovem' | 'vemb', Text[] | null> &
  Record<'bzmove' | 'zmove' | 'zmovemember', unknown[] | null> &
  Record<'vlinks', Text[][] | null> &
  Record<'waitaof', [local: number, replicas: number]> &
  Record<'increx', [value: number, increment: number] | [value: Text, increment: Text]> &
  Record<'increxbyfloat', [value: Text, increment: Text]> &
  Record<'blpop' | 'brpop', [key: Text, element: Text] | null> &
  Record<'bzpopmax' | 'bzpopmin', [key: Text, member: Text, score: Text] | null> &
  Record<'blmpop' | 'lmpop', [key: Text, elements: Text[]] | null> &
  Record<'bzmpop' | 'zmpop', [key: Text, members: [member: Text, score: Text][]] | null> &
  Record<'clusterscan' | 'hscan' | 'scan' | 'sscan' | 'zscan', Page<Text>> &
  Record<'xrange' | 'xrevrange', Entries<Text>> &
  Record<'xread' | 'xreadgroup', [key: Text, entries: Entries<Text>][] | null> &
  Record<'geopos', ([longitude: Text, latitude: Text] | null)[]> &
  Record<'hgetall', Record<string, Text>>;

type Word<Upper extends string> = Upper | Lowercase<Upper>;
type Rest = Argument[];
type Count = number | string;
type Expiry = [unit: Word<'EX' | 'PX' | 'EXAT' | 'PXAT'>, amount: Count];
type Condition = Word<'NX' | 'XX'>;
type Pair = [key: RedisKey, value: Argument];

/** The arguments, and what the command gives when it has them. */
type Sub<Name extends string, Reply> = [[subcommand: Word<Name>, ...Rest], Reply];
type Ending<Option extends string, Reply> = [[...Rest, Word<Option>], Reply];
type EndingWithValue<Option extends string, Reply> = [[...Rest, Word<Option>, Argument], Reply];
type Counted<Reply> = [[key: RedisKey, count: Count, ...Rest], Reply];

type SlotRange<Text> = [
  start: number,
  end: number,
  ...nodes: [host: Text, port: number, id: Text, details: unknown[]][],
];

/** The forms of a command that have a reply of their own. The first that fits counts. */
// prettier-ignore
export interface Forms<Text, Ok = Status<Text>> {
  acl: [
    Sub<'DELUSER', number>, Sub<'DRYRUN' | 'GENPASS' | 'WHOAMI', Text>,
    Sub<'CAT' | 'LIST' | 'USERS', Text[]>, Sub<'GETUSER', Text[] | null>,
    Sub<'LOAD' | 'SAVE' | 'SETUSER', Ok>,
  ];
  argrep: [
    Ending<'WITHVALUES', [index: number, value: Text][]>,
    EndingWithValue<'WITHVALUES', [index: number, value: Text][]>,
  ];
  arop: [
    Ending<'SUM' | 'MIN' | 'MAX', Text | null>, Ending<'AND' | 'OR' | 'XOR', number | null>,
    Ending<'USED', number>, EndingWithValue<'MATCH', number>,
  ];
  backup: [Sub<'ABORT' | 'CLEANUP' | 'SEAL' | 'START', Ok>, Sub<'LIST', Text[]>, Sub<'STATUS', unknown[]>];
  bless: [Sub<'CLEAR' | 'SET', number>, Sub<'GET', Text[]>, Sub<'SCAN', Page<Text>>];
  client: [
    Sub<'GETREDIR' | 'ID' | 'UNBLOCK', number>, Sub<'GETNAME', Text | null>,
    Sub<'INFO' | 'LIST', Text>, Sub<'TRACKINGINFO', unknown[]>,
    Sub<'CACHING' | 'NO-EVICT' | 'NO-TOUCH' | 'PAUSE' | 'SETINFO' | 'SETNAME' | 'TRACKING' | 'UNPAUSE', Ok>,
  ];
  cluster: [
    Sub<'SLOTS', SlotRange<Text>[]>, Sub<'LINKS' | 'SHARDS', unknown[]>,
    Sub<'COUNT-FAILURE-REPORTS' | 'COUNTKEYSINSLOT' | 'KEYSLOT', number>,
    Sub<'BUMPEPOCH' | 'INFO' | 'MYID' | 'MYSHARDID' | 'NODES', Text>,
    Sub<'GETKEYSINSLOT' | 'REPLICAS' | 'SLAVES', Text[]>,
    Sub<
      | 'ADDSLOTS' | 'ADDSLOTSRANGE' | 'DELSLOTS' | 'DELSLOTSRANGE' | 'FAILOVER' | 'FLUSHSLOTS'
      | 'FORGET' | 'MEET' | 'REPLICATE' | 'RESET' | 'SAVECONFIG' | 'SET-CONFIG-EPOCH' | 'SETSLOT',
      Ok
    >,
  ];
  command: [Sub<'COUNT', number>, Sub<'GETKEYS' | 'LIST', Text[]>];
  commandlog: [Sub<'GET', unknown[]>, Sub<'LEN', number>, Sub<'RESET', Ok>];
  config: [Sub<'GET', Text[]>, Sub<'RESETSTAT' | 'REWRITE' | 'SET', Ok>];
  function: [
    Sub<'DUMP' | 'LOAD', Text>, Sub<'LIST' | 'STATS', unknown[]>,
    Sub<'DELETE' | 'FLUSH' | 'KILL' | 'RESTORE', Ok>,
  ];
  georadius: [EndingWithValue<'STORE' | 'STOREDIST', number>];
  georadiusbymember: [EndingWithValue<'STORE' | 'STOREDIST', number>];
  himport: [Sub<'DISCARD' | 'DISCARDALL', number>, Sub<'PREPARE' | 'SET', Ok>];
  hotkeys: [Sub<'GET', unknown[] | null>, Sub<'RESET' | 'START', Ok>, Sub<'STOP', Ok | null>];
  hrandfield: [Counted<Text[]>];
  latency: [
    Sub<'DOCTOR' | 'GRAPH', Text>, Sub<'HISTOGRAM' | 'HISTORY' | 'LATEST', unknown[]>,
    Sub<'RESET', number>,
  ];
  lcs: [[[first: RedisKey, second: RedisKey], Text], Ending<'LEN', number>];
  lpop: [Counted<Text[] | null>];
  lpos: [
    EndingWithValue<'COUNT', number[]>,
    [[...Rest, Word<'COUNT'>, Count, Word<'MAXLEN' | 'RANK'>, Count], number[]],
  ];
  memory: [
    Sub<'DOCTOR' | 'MALLOC-STATS', Text>, Sub<'PURGE', Ok>, Sub<'STATS', unknown[]>,
    Sub<'USAGE', number | null>,
  ];
  module: [Sub<'LIST', unknown[]>, Sub<'LOAD' | 'LOADEX' | 'UNLOAD', Ok>];
  object: [Sub<'ENCODING', Text | null>, Sub<'FREQ' | 'IDLETIME' | 'REFCOUNT', number | null>];
  ping: [[[], Status<Text, 'PONG'>]];
  pubsub: [Sub<'CHANNELS' | 'SHARDCHANNELS', Text[]>, Sub<'NUMPAT', number>];
  rpop: [Counted<Text[] | null>];
  script: [Sub<'EXISTS', number[]>, Sub<'LOAD', Text>, Sub<'FLUSH' | 'KILL', Ok>];
  set: [
    [Pair, Ok], [[...Pair, ...Expiry], Ok], [[...Pair, Word<'KEEPTTL'>], Ok],
    [[...Pair, Condition], Ok | null], [[...Pair, Word<'KEEPTTL'>, Condition], Ok | null],
    [[...Pair, ...Expiry, Condition], Ok | null], [[...Pair, Condition, ...Expiry], Ok | null],
  ];
  slowlog: [Sub<'GET', unknown[]>, Sub<'LEN', number>, Sub<'RESET', Ok>];
  sort: [EndingWithValue<'STORE', number>];
  spop: [Counted<Text[]>];
  srandmember: [Counted<Text[]>];
  vrandmember: [Counted<Text[]>];
  xgroup: [Sub<'CREATE' | 'SETID', Ok>, Sub<'CREATECONSUMER' | 'DELCONSUMER' | 'DESTROY', number>];
  zadd: [
    [[key: RedisKey, increment: Word<'INCR'>, score: Argument, member: Argument], Text],
    [[...Rest, Word<'INCR'>, Argument, Argument], Text | null],
  ];
  zrandmember: [Counted<Text[]>];
  zrank: [Ending<'WITHSCORE', [rank: number, score: Text] | null>];
  zrevrank: [Ending<'WITHSCORE', [rank: number, score: Text] | null>];
}
