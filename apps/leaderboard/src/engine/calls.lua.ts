import { MAX_SCORE } from '@playfield/contracts';
import { WINDOW_LUA } from './window.lua';

/** More expired scores than this are removed over several runs, so that Redis stays responsive. */
const EXPIRY_BATCH = 2_000;
/** Lua passes at most 8,000 values to a command. */
const PLAIN_WRITE_ENTRIES = 3_000;

const RECEIPT_SECONDS = 7 * 86_400;

const OPENING = `
local now, known = tonumber(ARGV[1]), tonumber(ARGV[2])
local sequence = tonumber(call('HGET', state, 'sequence'))
if not sequence or sequence < known then return false end
local changes = {}

local function noteNextDeadline(w)
  w.nextDeadline = tonumber(call('ZRANGE', w.deadlines, 0, 0, 'WITHSCORES')[2])
end

local windows = {}
for i, given in ipairs(cjson.decode(ARGV[3])) do
  local id, board, revision, layout = unpack(given)
  local stamps = call('HMGET', state, 'board:' .. board, 'window:' .. id)
  if stamps[1] == revision and stamps[2] == layout then
    local at = 4 * i
    local w = window(KEYS[at], KEYS[at + 1], KEYS[at + 2], KEYS[at + 3], layout)
    w.id, w.board = id, board
    noteNextDeadline(w)
    windows[i] = w
  end
end

-- Postgres has the deadlines too, so an expiry needs no record in the journal.
local function expire(w)
  if not w.nextDeadline or w.nextDeadline > now then return true end
  for _, user in ipairs(call('ZRANGEBYSCORE', w.deadlines, '-inf', now, 'LIMIT', 0, ${EXPIRY_BATCH})) do
    remove(w, user)
  end
  noteNextDeadline(w)
  return not w.nextDeadline or w.nextDeadline > now
end

local function deadlineOf(w, user)
  return w.nextDeadline and tonumber(call('ZSCORE', w.deadlines, user)) or 0
end

local function isDescending(w, order)
  if order then return order == 'desc' end
  return w.descending
end

local function rankOf(w, member, descending)
  return (member and call(descending and 'ZREVRANK' or 'ZRANK', w.ranks, member) or -1) + 1
end

local handlers = {}
`;

// Scores stay text throughout: Lua would print a number with only 14 digits.
const WRITES = `
local function put(w, c, i)
  local user, submitted = c.users[i], c.scores[i]
  local set, score = setOf(w, user), submitted
  local member, metadata = find(w, user)
  local old = member and (w.prefixed or c.operator ~= 'set') and call('ZSCORE', set, member)
  local rejected = false
  if old and c.operator == 'increment' then
    local sum = old + submitted
    if math.abs(sum) > ${MAX_SCORE} then return false end
    score = string.format('%.17g', sum)
  elseif old and c.operator == 'best' then
    local gain = submitted - old
    rejected = gain == 0 or (gain > 0) ~= w.descending
    if rejected then score = old end
  end

  sequence = sequence + 1
  local reached, moved = sequence, not old or tonumber(old) ~= tonumber(score)
  if w.prefixed then
    if not moved then
      reached = sequenceOf(w, member)
    else
      if old then call('ZREM', set, member) end
      member = prefixOf(w, reached) .. user
    end
  end
  if moved then call('ZADD', set, score, member) end

  local described = c.metadata and not rejected and c.metadata[i] ~= ''
  if described then metadata = c.metadata[i] end
  if described or (moved and w.prefixed) then
    call('HSET', w.details, user, (w.prefixed and member:sub(1, PREFIX) or '') .. metadata)
    w.hasDetails = true
  end

  local deadline = c.deadlines and c.deadlines[i] or 0
  if deadline == 0 then
    if not moved and not described then return member, score, 0 end
    deadline = deadlineOf(w, user)
  else
    call('ZADD', w.deadlines, deadline, user)
    w.nextDeadline = math.min(w.nextDeadline or deadline, deadline)
  end

  return member, score, { reached, deadline, metadata }
end

-- Most of Podium's writes need nothing that was there before, and take one command for all.
local function isPlain(w, c)
  return c.operator == 'set' and #c.users <= ${PLAIN_WRITE_ENTRIES}
    and not (w.prefixed or w.hasDetails or w.nextDeadline or c.metadata or c.deadlines)
    and not includesBanned(c.users)
end

-- A window's writes share a record until a removal comes between them.
local function changeFor(w, c, plain)
  local change = w.change
  if change and change.quiet == c.quiet and (change.details == nil) == plain then return change end
  change = { window = w.id, first = sequence + 1, quiet = c.quiet, users = {}, scores = {} }
  if not plain then change.submitted, change.details = {}, {} end
  w.change, changes[#changes + 1] = change, change
  return change
end

local function putPlainly(w, c)
  local change = changeFor(w, c, true)
  local users, scores, values, n = change.users, change.scores, {}, #change.users
  for i, user in ipairs(c.users) do
    local score = c.scores[i]
    values[2 * i - 1], values[2 * i], users[n + i], scores[n + i] = score, user, user, score
  end
  call('ZADD', w.ranks, unpack(values))
  sequence = sequence + #c.users
end

-- Gives each player's member and the last score, or nothing if a sum is too big.
local function putEach(w, c)
  local members, last = {}
  for i, user in ipairs(c.users) do
    local member, score, details = put(w, c, i)
    if not member then return false end
    local change = changeFor(w, c, false)
    local n = #change.users + 1
    change.users[n], change.scores[n] = user, score
    change.submitted[n], change.details[n] = c.scores[i], details
    members[user], last = member, score
  end
  return members, last
end

-- The key is beside the game's others, and outlives the window. It does not name the player.
local function receiptKey(c)
  local entry = windows[c.windows[1]].board .. ':' .. c.users[1]
  return state:sub(1, -#'state' - 1) .. 'receipt:' .. redis.sha1hex(entry)
end

function handlers.write(c)
  if c.receipt and call('SET', receiptKey(c), c.receipt, 'EX', ${RECEIPT_SECONDS}, 'GET') == c.receipt then
    return { ranks = { 0 } }
  end
  local ranks, n, previous, members, score = {}, 0, c.previous and {}
  if previous then
    for _, index in ipairs(c.windows) do
      local w = windows[index]
      for _, user in ipairs(c.users) do
        previous[#previous + 1] = rankOf(w, (find(w, user)), w.descending)
      end
    end
  end
  for _, index in ipairs(c.windows) do
    local w = windows[index]
    if isPlain(w, c) then
      members = putPlainly(w, c)
    else
      members, score = putEach(w, c)
      -- Only an increment can fail, and it is the one write of its call.
      if not members then return 'overflow' end
    end
    local rank = w.descending and 'ZREVRANK' or 'ZRANK'
    for _, user in ipairs(c.users) do
      n = n + 1
      ranks[n] = (call(rank, w.ranks, members and members[user] or user) or -1) + 1
    end
  end
  return { ranks = ranks, previous = previous, score = c.operator ~= 'set' and score or nil }
end

function handlers.remove(c)
  local w = windows[c.windows[1]]
  for _, user in ipairs(c.users) do
    if remove(w, user) then
      sequence = sequence + 1
      w.change, changes[#changes + 1] = nil, { window = w.id, removed = user }
    end
  end
  return true
end
`;

const READS = `
function handlers.lookUp(c)
  local ranks, scores, n = {}, {}, 0
  local metadata, deadlines = c.withMetadata and {}, c.withDeadlines and {}
  for _, index in ipairs(c.windows) do
    local w = windows[index]
    local descending = isDescending(w, c.order)
    for _, user in ipairs(c.users) do
      local member, details = find(w, user)
      n = n + 1
      ranks[n] = rankOf(w, member, descending)
      scores[n] = ranks[n] > 0 and call('ZSCORE', w.ranks, member) or '0'
      if metadata then metadata[n] = details end
      if deadlines then deadlines[n] = deadlineOf(w, user) end
    end
  end
  local total = c.withTotal and call('ZCARD', windows[c.windows[1]].ranks)
  return { ranks = ranks, scores = scores, metadata = metadata, deadlines = deadlines, total = total }
end

function handlers.slice(c)
  local w = windows[c.windows[1]]
  local descending, total = isDescending(w, c.order), call('ZCARD', w.ranks)
  local size, offset, found = c.size, c.offset or 0, true
  if c.percent then size = math.min(size, math.max(1, math.floor(c.percent / 100 * total))) end
  if c.user or c.score then
    local member = c.user and find(w, c.user)
    if c.score then member = call('ZREVRANGEBYSCORE', w.ranks, c.score, '-inf', 'LIMIT', 0, 1)[1] end
    local rank = rankOf(w, member, descending)
    found = rank > 0
    offset = found and rank - 1 - (c.above or 0) or (c.orLast and total or 0)
    offset = math.max(0, math.min(offset, total - size))
  end

  local slice = { total = total, found = found }
  if c.user or c.score then slice.offset = offset end
  if size == 0 or offset >= total then return slice end
  local range = descending and 'ZREVRANGE' or 'ZRANGE'
  slice.pairs = call(range, w.ranks, offset, offset + size - 1, 'WITHSCORES')
  if c.withMetadata and w.hasDetails then
    local users = {}
    for i = 1, #slice.pairs / 2 do
      users[i] = slice.pairs[2 * i - 1]:sub(w.prefixed and PREFIX + 1 or 1)
    end
    slice.details = call('HMGET', w.details, unpack(users))
  end
  return slice
end
`;

const RUNNING = `
local function answer(c)
  for _, index in ipairs(c.windows) do
    if not windows[index] then return 'cold' end
    if not expire(windows[index]) then return 'busy' end
  end
  return handlers[c.kind](c)
end

-- Scores go in as JSON numbers, which are far cheaper to parse than short strings.
local function encode(change)
  local scores, submitted = change.scores, change.submitted
  if not scores then return cjson.encode(change) end
  change.scores, change.submitted = nil, nil
  return cjson.encode(change):sub(1, -2) .. ',"scores":[' .. table.concat(scores, ',')
    .. (submitted and '],"submitted":[' .. table.concat(submitted, ',') or '') .. ']}'
end

local answers = {}
for i, c in ipairs(cjson.decode(ARGV[4])) do answers[i] = answer(c) end
if #changes > 0 then
  call('HSET', state, 'sequence', sequence)
  for i, change in ipairs(changes) do changes[i] = encode(change) end
  local record = '[' .. ARGV[1] .. ',[' .. table.concat(changes, ',') .. ']]'
  call('XADD', journal, string.format('%d-0', sequence), 'record', record)
end
return { sequence, cjson.encode(answers) }
`;

/**
 * Runs a batch of one game's calls, and journals what they change in the same step. It answers
 * nothing if Redis has less of the game than the caller has seen.
 */
export const CALLS_LUA = WINDOW_LUA + OPENING + WRITES + READS + RUNNING;
