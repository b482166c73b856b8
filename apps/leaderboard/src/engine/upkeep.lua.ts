import { WINDOW_PARTS } from './keys';
import { WINDOW_LUA } from './window.lua';

/** For scripts that work on all of a game's windows. These can be run again after a failure. */
const ALL_WINDOWS = `
local function eachWindow(visit)
  local prefix, fields = KEYS[1]:sub(1, -#'state' - 1), redis.call('HGETALL', KEYS[1])
  for i = 1, #fields, 2 do
    local id = fields[i]:match('^window:(.+)')
    if id then
      visit({ ${WINDOW_PARTS.map((part) => `prefix .. id .. ':${part}'`).join(', ')} }, fields[i + 1])
    end
  end
end
`;

/**
 * Gives the journal's records after the sequence that Postgres has. If Redis is empty, lacks what
 * Postgres has, or has trimmed what Postgres lacks, the game starts afresh from Postgres instead.
 */
export const READ_JOURNAL_LUA = `${ALL_WINDOWS}
local stored = tonumber(ARGV[1])
local marks = redis.call('HMGET', KEYS[1], 'sequence', 'trimmed')
if marks[1] and tonumber(marks[1]) >= stored and tonumber(marks[2]) <= stored then
  return redis.call('XRANGE', KEYS[2], ARGV[1] .. '-1', '+', 'COUNT', ARGV[2])
end
eachWindow(function(keys) redis.call('UNLINK', unpack(keys)) end)
redis.call('UNLINK', unpack(KEYS))
redis.call('HSET', KEYS[1], 'sequence', ARGV[1], 'trimmed', ARGV[1], 'bans', 0)
return false
`;

/** XTRIM comes first: out of memory, Redis refuses a script whose first write could take more. */
export const TRIM_JOURNAL_LUA = `
local marks, stored = redis.call('HMGET', KEYS[1], 'sequence', 'trimmed'), tonumber(ARGV[1])
if marks[1] and tonumber(marks[1]) >= stored and tonumber(marks[2]) < stored then
  redis.call('XTRIM', KEYS[2], 'MINID', ARGV[1] .. '-1')
  redis.call('HSET', KEYS[1], 'trimmed', ARGV[1])
end
`;

/**
 * Loads a window, a part at a time. It is served only after the last, and each part checks the
 * mark that the first one left, so a window is never served if Redis was emptied on the way.
 */
export const LOAD_LUA = `${WINDOW_LUA}
local field, layout, first, last = 'window:' .. ARGV[1], ARGV[2], ARGV[4] == 'true', ARGV[5] == 'true'
local mark = 'loading ' .. ARGV[3] .. ' ' .. layout
if first and call('HEXISTS', state, 'sequence') == 1 then
  call('HSET', state, field, mark)
  call('UNLINK', KEYS[4], KEYS[5], KEYS[6], KEYS[7])
end
if call('HGET', state, field) ~= mark then return false end

local w = window(KEYS[4], KEYS[5], KEYS[6], KEYS[7], layout)
for _, entry in ipairs(cjson.decode(ARGV[6])) do
  local user, score, sequence, deadline, metadata = unpack(entry)
  local prefix = prefixOf(w, sequence)
  call('ZADD', setOf(w, user), score, prefix .. user)
  if w.prefixed or metadata ~= '' then call('HSET', w.details, user, prefix .. metadata) end
  if deadline ~= 0 then call('ZADD', w.deadlines, deadline, user) end
end
if last then call('HSET', state, field, layout) end
return true
`;

/** Moves players' entries out of, or back into, the ranks of every window. */
export const APPLY_BANS_LUA = `${WINDOW_LUA}${ALL_WINDOWS}
if call('HGET', state, 'bans') ~= ARGV[1] then return false end
local players = cjson.decode(ARGV[3])
eachWindow(function(keys, mark)
  local w = window(keys[1], keys[2], keys[3], keys[4], mark:match('%S+$'))
  for _, player in ipairs(players) do
    local member, from, to = find(w, player.user_id), w.hidden, w.ranks
    if player.hidden then from, to = to, from end
    local score = member and call('ZSCORE', from, member)
    if score then
      call('ZADD', to, score, member)
      call('ZREM', from, member)
    end
  end
end)
for _, player in ipairs(players) do call(player.hidden and 'SADD' or 'SREM', banned, player.user_id) end
call('HSET', state, 'bans', ARGV[2])
return true
`;
