// What runs on the server. docs/exactly-once.md gives the stored format, whose version is in a ledger's name.
//
// A wrapper's last key is the ledger, and its last two arguments are the write's field and its number.
// The server hashes and keeps a script's comments too, so they stand here and not in the Lua.

/** One write in so many renews the ledger's time to live. */
export const RENEWAL = 16;

/** A server searches a small hash field by field, until it has a value of more than 64 bytes. */
const MANY_FIELDS = 16;
const ABOUT =
  'The replies to the latest writes of one Keyrail client, kept for its option exactlyOnce';

/** The ledger is missing, and the wrapper has run nothing. */
export const GONE = 'KEYRAIL_GONE';
/** Stands ahead of a recorded error, so that nothing takes that for a refusal by the server. */
export const FAILED = 'KEYRAIL_FAILED';
/** A transaction has not run, since MULTI would refuse one of its parts. */
export const INVALID = 'KEYRAIL_INVALID';
/** A transaction has not run, since a script cannot run it as EXEC would. */
export const UNFIT = 'KEYRAIL_UNFIT';
/** The write has run, but its reply cannot be given. */
export const REPLY_LOST = 'KEYRAIL_REPLY_LOST';

/**
 * `refusal(reply)` gives the error with which a server takes no write for now, if the reply is one.
 * Redis 6 puts the script's position in front.
 */
const REFUSAL = `
local function refusal(reply)
  if type(reply) ~= 'table' or not reply.err then return nil end
  local text = reply.err:match('^@user_script: %d+: %-(.-)%s*$') or reply.err
  local code = text:match('^%u*')
  if code == 'READONLY' or code == 'OOM' or code == 'NOREPLICAS' or code == 'MISCONF' then
    return { err = text }, code
  end
end`;

/**
 * Makes a ledger. It first tries the commands that a wrapper needs, so that an ACL refuses this and
 * not half a write. It answers with the name, and with what `CHECK` will have to work with.
 */
export const OPEN = `${REFUSAL}
local ledger, ttl = KEYS[1], ARGV[1]
for _, command in ipairs({
  { 'PEXPIRE', ledger, ttl },
  { 'HGET', ledger, 'ttl' },
  { 'HSET', ledger, 'ttl', ttl },
  { 'PEXPIRE', ledger, ttl },
}) do
  local reply = redis.pcall(unpack(command))
  if type(reply) == 'table' and reply.err then return refusal(reply) or reply end
end
local checksAcl = redis.acl_check_cmd ~= nil
local checksArity = checksAcl and redis.acl_check_cmd('COMMAND', 'INFO')
if not checksAcl then checksArity = not redis.pcall('COMMAND', 'INFO', 'PING').err end
return { ledger, checksArity and 1 or 0, checksAcl and 1 or 0 }`;

/**
 * The frame of every wrapper. `write` sets `reply`, and `kept` to what is recorded of it. `recall` sets
 * `reply` from `kept`. The usual way takes three commands, and makes no function and no table.
 *
 * A replica may lack the ledger that its primary has, so it answers READONLY. A write may delete the
 * ledger, which its record must not bring back. If the record is refused as the write was, nothing has
 * run. And if a write has gone unrecorded, the ledger has to go, or it would bear false witness. A
 * second copy writes too, so that a WAIT on its connection waits for the first one's work.
 */
function frame(write: string, recall: string): string {
  return `
local redis, type, ARGV = redis, type, ARGV
local ledger, count = KEYS[#KEYS], #ARGV
local field, number = ARGV[count - 1], ARGV[count] + 0
local record, latest, reply, kept, _ = redis.pcall('HGET', ledger, field), -1
if type(record) == 'string' then
  _, latest = cmsgpack.unpack_one(record)
elseif type(redis.pcall('HGET', ledger, 'ttl')) ~= 'string' then${indent(REFUSAL)}
  local refused, code = refusal(redis.pcall('PEXPIRE', ledger, '0'))
  return code == 'READONLY' and refused or { err = '${GONE} the ledger is gone' }
end
if number > latest then${indent(write)}
  local added = redis.pcall('HSET', ledger, field, cmsgpack.pack(number, kept))
  if type(added) == 'table' then${indent(indent(REFUSAL))}
    local refused, code = refusal(added)
    local failure = refused and type(reply) == 'table' and rawget(reply, 'err')
    if type(failure) == 'string' and failure:find(code, 1, true) then
      return failure:find('^' .. code) and reply or refused
    end
    if redis.pcall('PEXPIRE', ledger, '0') ~= 1 then redis.pcall('UNLINK', ledger) end
  elseif added == 1 or number % ${RENEWAL} == 0 then
    if field == '${MANY_FIELDS}' then redis.pcall('HSET', ledger, 'about', '${ABOUT}') end
    redis.pcall('PEXPIRE', ledger, redis.pcall('HGET', ledger, 'ttl') or '0')
  end
elseif number == latest then
  redis.pcall('PEXPIRE', ledger, redis.pcall('HGET', ledger, 'ttl'))
  _, kept = cmsgpack.unpack(record)${indent(recall)}
else
  return { err = 'ERR this copy of a write has come too late' }
end
if type(reply) == 'table' and type(rawget(reply, 'err')) == 'string' then
  return { err = '${FAILED} ' .. reply.err }
end
return reply`;
}

/**
 * Sets `reply` to that of the command in the arguments from `first` to `last`. Lua rounds an integer
 * beyond 2^53, so a counter that large is read back, and given as its digits.
 */
const RUN = `
reply = redis.pcall(unpack(ARGV, first, last))
local kind = type(reply)
if kind == 'number' and (reply >= 2^53 or reply <= -2^53) or kind == 'table' and #reply > 0 then
  local function isExact(value)
    if type(value) == 'number' then return value < 2^53 and value > -2^53 end
    for index = 1, type(value) == 'table' and #value or 0 do
      if not isExact(value[index]) then return false end
    end
    return true
  end
  if not isExact(reply) then
    local name, key, digits = ARGV[first]:upper(), ARGV[first + 1]
    if name == 'HINCRBY' then digits = redis.pcall('HGET', key, ARGV[first + 2]) end
    if name:find('^INCR') or name:find('^DECR') then digits = redis.pcall('GET', key) end
    if type(digits) == 'string' and (kind == 'number' or isExact(reply[2])) then
      reply = kind == 'number' and digits or { digits, reply[2] }
    else
      reply = { err = '${REPLY_LOST} The command has run, but exactlyOnce cannot return its integer beyond 2^53' }
    end
  end
end`;

/**
 * `freeze` and `thaw` keep whatever a script returns. By itself, cmsgpack cuts deep tables short, and
 * drops values such as `cjson.null`.
 */
const FREEZE = `
local function freeze(value)
  local kind = type(value)
  if kind == 'function' or kind == 'userdata' or kind == 'thread' then return '' end
  if kind ~= 'table' then return cmsgpack.pack(value) end
  local flat = {}
  for key, item in next, value do
    flat[#flat + 1] = freeze(key)
    flat[#flat + 1] = freeze(item)
  end
  return cmsgpack.pack(flat)
end
local function thaw(bytes)
  if bytes == '' then return cjson.null end
  local flat, value = cmsgpack.unpack(bytes), {}
  if type(flat) ~= 'table' then return flat end
  for index = 1, #flat, 2 do value[thaw(flat[index])] = thaw(flat[index + 1]) end
  return value
end
local function keep(reply)
  local isFrozen, bytes = pcall(freeze, reply)
  if isFrozen then return bytes end
  return freeze({ err = '${REPLY_LOST} The script has run, but exactlyOnce could not keep its reply' })
end`;

/**
 * `runScript(script, hash, ledger, database)` gives a script's reply, or its error in the words of this
 * server. It undoes the script's SELECT and `set_repl`.
 */
const RUN_SCRIPT = `
local function describe(failure, hash)
  if type(failure) ~= 'table' then
    return 'ERR Error running script (call to f_' .. hash .. '): ' .. tostring(failure)
  end
  local text = type(failure.err) == 'string' and failure.err or 'ERR unknown error'
  local named = (redis.VALKEY_VERSION_NUM or 0) < 0x90100 and hash .. ', ' or ''
  return text .. ' script: ' .. named .. 'on ' .. tostring(failure.source) .. ':' .. tostring(failure.line) .. '.'
end
local function runScript(script, hash, ledger, database)
  local succeeded, reply = xpcall(script, __redis__err__handler)
  redis.set_repl(redis.REPL_ALL)
  if not redis.pcall('HGET', ledger, 'ttl') then redis.pcall('SELECT', database) end
  if not succeeded then reply = { err = describe(reply, hash) } end
  return reply
end`;

/** The wrapper of one command, which its other arguments hold. */
export const COMMAND = frame(
  `
local first, last = 1, count - 2${RUN}
kept = reply`,
  `
reply = kept`,
);

/**
 * `check(first, last)` does for one part what MULTI does as it queues that. It gives the command's
 * flags, `false` if MULTI would refuse it, and nothing if it cannot tell.
 */
const CHECK = `
local known = {}
local function lookUp(name)
  known[name] = known[name] or redis.pcall('COMMAND', 'INFO', name)[1]
  return known[name]
end
local function check(first, last)
  local info, length, flags = lookUp(ARGV[first]), last - first + 1, {}
  if info and info[10] and info[10][1] then info = lookUp(ARGV[first] .. '|' .. ARGV[first + 1]) end
  if not info then return info end
  if length ~= info[2] and (info[2] > 0 or length < -info[2]) then return false end
  if redis.acl_check_cmd and not redis.acl_check_cmd(unpack(ARGV, first, last)) then return false end
  for _, flag in ipairs(info[3]) do flags[flag.ok] = true end
  return flags
end`;

/**
 * The wrapper of a transaction. Each part is its length and its arguments, and the database follows the
 * last. Before any part runs, a write to the ledger meets the refusal that the parts would meet.
 */
export const TRANSACTION =
  REFUSAL +
  FREEZE +
  RUN_SCRIPT +
  CHECK +
  frame(
    `
local parts, first, writes, grows = {}, 2
while first < count - 2 do
  local last = first + ARGV[first - 1] - 1
  local part, flags = { first = first, last = last }, check(first, last)
  local isScript = flags and ARGV[first] == 'EVAL'
  part.script = isScript and loadstring('local KEYS, ARGV = ...; ' .. ARGV[first + 1], '@user_script')
  if not flags or (flags.noscript and not part.script) then
    reply = { err = flags == false and '${INVALID}' or '${UNFIT}' }
    break
  end
  parts[#parts + 1], first = part, last + 2
  writes, grows = writes or flags.write, grows or flags.denyoom
end
if not reply then
  local ttl = redis.call('HGET', ledger, 'ttl')
  local probe = grows and redis.pcall('HSET', ledger, 'ttl', ttl) or writes and redis.pcall('PEXPIRE', ledger, ttl)
  if type(probe) == 'table' then return refusal(probe) or { err = '${GONE} ' .. probe.err } end
  local replies = {}
  for index, part in ipairs(parts) do
    local first, last = part.first, part.last
    if part.script then
      local lastKey = first + 2 + ARGV[first + 2]
      local keys, args = { unpack(ARGV, first + 3, lastKey) }, { unpack(ARGV, lastKey + 1, last) }
      local function script() return part.script(keys, args) end
      reply = runScript(script, redis.sha1hex(ARGV[first + 1]), ledger, ARGV[count - 2]) or false
    else${indent(indent(indent(RUN)))}
    end
    replies[index] = reply
  end
  reply = replies
end
kept = keep(reply)`,
    `
reply = thaw(kept)`,
  );

/** Stands ahead of a user's script, on its first line, so that its lines keep their numbers. */
export const SCRIPT_HEAD = 'local script = function(...) ';

/**
 * Follows a user's script, whose hash this is. The database comes after the script's own arguments. What
 * a boolean becomes depends on the script's `setresp`, which shows in whether a null is nil.
 */
export function scriptTail(hash: string): string {
  const write = `
local database = ARGV[count - 2]
KEYS[#KEYS], ARGV[count], ARGV[count - 1], ARGV[count - 2] = nil
reply = runScript(script, '${hash}', ledger, database)
local protocol = redis.pcall('HGET', ledger, '') == nil and 3 or 2
kept = { protocol, keep(reply) }`;
  const recall = `
redis.setresp(kept[1])
reply = thaw(kept[2])`;
  return `\nend${FREEZE}${RUN_SCRIPT}${frame(write, recall)}`;
}

function indent(lines: string): string {
  return lines.replaceAll('\n', '\n  ');
}
