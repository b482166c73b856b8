// The baseline: Podium's benchmarked routes on Fastify and ioredis alone. It has no
// authentication, validation, metrics, journal or second process, and one round trip a request.
import { fastify } from 'fastify';
import { Redis } from 'ioredis';

interface Route {
  Params: Record<'board' | 'member' | 'number', string>;
  Querystring: { ids: string };
  Body: {
    score: number;
    increment: number;
    user_id: string;
    leaderboards: string[];
    members: { publicID: string; score: number }[];
  };
}

const SCRIPTS = {
  set: `local ranks = {}
    for _, key in ipairs(KEYS) do
      redis.call('ZADD', key, unpack(ARGV))
      for i = 2, #ARGV, 2 do ranks[#ranks + 1] = redis.call('ZREVRANK', key, ARGV[i]) + 1 end
    end
    return ranks`,
  best: `redis.call('ZADD', KEYS[1], 'GT', ARGV[1], ARGV[2])
    return { redis.call('ZSCORE', KEYS[1], ARGV[2]), redis.call('ZREVRANK', KEYS[1], ARGV[2]) + 1 }`,
  increment: `return { redis.call('ZINCRBY', KEYS[1], ARGV[1], ARGV[2]),
    redis.call('ZREVRANK', KEYS[1], ARGV[2]) + 1 }`,
  lookUp: `local found = {}
    for i, member in ipairs(ARGV) do
      found[2 * i - 1] = redis.call('ZSCORE', KEYS[1], member)
      found[2 * i] = redis.call('ZREVRANK', KEYS[1], member) + 1
    end
    return found`,
  around: `local rank = redis.call('ZREVRANK', KEYS[1], ARGV[1])
    local first = math.max(0, math.min(rank - 9, redis.call('ZCARD', KEYS[1]) - 20))
    return { first, redis.call('ZREVRANGE', KEYS[1], first, first + 19, 'WITHSCORES') }`,
  percent: `local size = math.min(2000, math.floor(ARGV[1] / 100 * redis.call('ZCARD', KEYS[1])))
    return redis.call('ZREVRANGE', KEYS[1], 0, size - 1, 'WITHSCORES')`,
};

type Script = keyof typeof SCRIPTS;
type Scored = [score: string, rank: number];

const [redisUrl = '', port] = process.argv.slice(2);
const redis = new Redis(redisUrl);
for (const [name, lua] of Object.entries(SCRIPTS)) redis.defineCommand(`lua_${name}`, { lua });

function run<Reply>(
  script: Script,
  keys: string[],
  ...values: (string | number)[]
): Promise<Reply> {
  const commands = redis as unknown as Record<
    `lua_${Script}`,
    (...all: unknown[]) => Promise<Reply>
  >;
  return commands[`lua_${script}`](keys.length, ...keys, ...values);
}

function members(pairs: string[], offset: number): object {
  const list = Array.from({ length: pairs.length / 2 }, (_, at) => ({
    publicID: pairs[2 * at],
    score: Number(pairs[2 * at + 1]),
    rank: offset + at + 1,
  }));
  return { success: true, members: list };
}

const app = fastify();

app.post<Route>('/v1/leaderboards/:game/:board/scores', async ({ params, body }) => {
  const [score, rank] = await run<Scored>('best', [params.board], body.score, body.user_id);
  return { rank, score: Number(score) };
});
app.put<Route>('/l/:board/members/:member/score', async ({ params, body: { score } }) => {
  const [rank] = await run<number[]>('set', [params.board], score, params.member);
  return { success: true, publicID: params.member, score, rank };
});
app.put<Route>('/l/:board/scores', async ({ params, body }) => {
  const pairs = body.members.flatMap(({ score, publicID }) => [score, publicID]);
  const ranks = await run<number[]>('set', [params.board], ...pairs);
  const written = body.members.map(({ publicID, score }, at) => ({
    publicID,
    score,
    rank: ranks[at],
  }));
  return { success: true, members: written };
});
app.put<Route>('/m/:member/scores', async ({ params: { member: publicID }, body }) => {
  const { leaderboards, score } = body;
  const ranks = await run<number[]>('set', leaderboards, score, publicID);
  const scores = leaderboards.map((leaderboardID, at) => ({
    leaderboardID,
    publicID,
    score,
    rank: ranks[at],
  }));
  return { success: true, scores };
});
app.patch<Route>('/l/:board/members/:member/score', async ({ params, body }) => {
  const [score, rank] = await run<Scored>(
    'increment',
    [params.board],
    body.increment,
    params.member,
  );
  return { success: true, publicID: params.member, score: Number(score), rank };
});
app.delete<Route>('/l/:board/members', async ({ params, query }) => {
  await redis.zrem(params.board, query.ids.split(','));
  return { success: true };
});
app.get<Route>('/l/:board/members/:member', async ({ params }) => {
  const [score, rank] = await run<Scored>('lookUp', [params.board], params.member);
  return { success: true, publicID: params.member, score: Number(score), rank };
});
app.get<Route>('/l/:board/members/:member/rank', async ({ params }) => {
  const rank = await redis.zrevrank(params.board, params.member);
  return { success: true, publicID: params.member, rank: Number(rank) + 1 };
});
app.get<Route>('/l/:board/members', async ({ params, query }) => {
  const ids = query.ids.split(',');
  const found = await run<unknown[]>('lookUp', [params.board], ...ids);
  const list = ids
    .map((publicID, at) => ({
      publicID,
      score: Number(found[2 * at]),
      rank: Number(found[2 * at + 1]),
      position: 0,
    }))
    .sort((a, b) => a.rank - b.rank);
  list.forEach((member, position) => (member.position = position));
  return { success: true, members: list, notFound: [] };
});
app.get<Route>('/l/:board/members/:member/around', async ({ params }) => {
  const [offset, pairs] = await run<[number, string[]]>('around', [params.board], params.member);
  return members(pairs, offset);
});
app.get<Route>('/l/:board/members-count', async ({ params }) => ({
  success: true,
  count: await redis.zcard(params.board),
}));
app.get<Route>('/l/:board/top/1', async ({ params }) =>
  members(await redis.zrevrange(params.board, 0, 19, 'WITHSCORES'), 0),
);
app.get<Route>('/l/:board/top-percent/:number', async ({ params }) =>
  members(await run<string[]>('percent', [params.board], params.number), 0),
);

void app.listen({ host: '127.0.0.1', port: Number(port) }).then(() => console.log('Listening'));
