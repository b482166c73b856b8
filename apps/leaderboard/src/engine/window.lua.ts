export const TIE_PREFIX_LENGTH = 12;

/**
 * How a window is stored, for every script that touches one.
 *
 * - `ranks` is a sorted set, and `hidden` another for banned players, so reads never filter.
 * - Redis orders equal scores by member. Where the earlier score ranks first, a member is the
 *   player's id behind a prefix made of the sequence number at which the score was reached.
 *   The score itself holds nothing else, and so stays exact.
 * - `details` maps a player to that prefix, if any, followed by the entry's metadata, if any.
 * - `deadlines` is a sorted set of the players whose scores expire.
 */
export const WINDOW_LUA = `
local call = redis.call
local state, journal, banned = KEYS[1], KEYS[2], KEYS[3]
local PREFIX, LAST_SEQUENCE = ${TIE_PREFIX_LENGTH}, 16 ^ ${TIE_PREFIX_LENGTH} - 1

local function window(ranks, hidden, details, deadlines, layout)
  return {
    ranks = ranks, hidden = hidden, details = details, deadlines = deadlines,
    descending = layout:sub(1, 4) == 'desc',
    prefixed = layout:sub(-7) == 'earlier',
    hasDetails = call('EXISTS', details) == 1,
  }
end

local anyBanned
local function includesBanned(users)
  if anyBanned == nil then anyBanned = call('EXISTS', banned) == 1 end
  if not anyBanned then return false end
  for _, flag in ipairs(call('SMISMEMBER', banned, unpack(users))) do
    if flag == 1 then return true end
  end
  return false
end

local function setOf(w, user)
  return includesBanned({ user }) and w.hidden or w.ranks
end

local function prefixOf(w, sequence)
  if not w.prefixed then return '' end
  return string.format('%0${TIE_PREFIX_LENGTH}x', w.descending and LAST_SEQUENCE - sequence or sequence)
end

local function sequenceOf(w, member)
  local number = tonumber(member:sub(1, PREFIX), 16)
  return w.descending and LAST_SEQUENCE - number or number
end

-- Gives the member that a player's entry would have, if it can have one, and its metadata.
local function find(w, user)
  local details = w.hasDetails and call('HGET', w.details, user)
  if not w.prefixed then return user, details or '' end
  if not details then return false, '' end
  return details:sub(1, PREFIX) .. user, details:sub(PREFIX + 1)
end

local function remove(w, user)
  local member = find(w, user)
  if not member then return false end
  if w.hasDetails then call('HDEL', w.details, user) end
  if w.nextDeadline then call('ZREM', w.deadlines, user) end
  return call('ZREM', setOf(w, user), member) == 1
end
`;
