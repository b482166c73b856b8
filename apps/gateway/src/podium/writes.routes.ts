import {
  deleteBoard,
  type EntryColumns,
  hasCode,
  invalid,
  removeEntries,
  writeScores,
} from '@playfield/contracts';
import type { Route } from '../routing/route';
import {
  expireAt,
  field,
  flag,
  idsOf,
  integer,
  isPossibleId,
  list,
  option,
  type PodiumRequest,
  podiumRoute,
  text,
  wholeNumber,
} from './podium-request';

const SUCCESS = { success: true } as const;

interface Member {
  readonly publicID: string | undefined;
  readonly score: number | undefined;
  readonly rank: number | undefined;
  readonly previousRank: number | undefined;
  readonly expireAt: number | undefined;
}

export const writeRoutes: Route[] = [
  podiumRoute('PUT', '/l/{board}/members/{member}/score', 'scores:write', (request) =>
    writeOne(request, 'set', wholeNumber(field(request.body, 'score'), 'score')),
  ),

  podiumRoute('PATCH', '/l/{board}/members/{member}/score', 'scores:write', (request) => {
    const increment = wholeNumber(field(request.body, 'increment'), 'increment');
    if (increment === 0) throw invalid('increment is required');
    return writeOne(request, 'increment', increment);
  }),

  podiumRoute('PUT', '/l/{board}/scores', 'scores:write', async (request) => {
    const members = list(request.body, 'members');
    const ids = members.map((member) => text(field(member, 'publicID'), 'publicID'));
    const scores = members.map((member) => wholeNumber(field(member, 'score') ?? 0, 'score'));
    const written = await write(request, 'set', [request.params.board], ids, scores);
    return { success: true, members: ids.map((id, at) => memberAt(written, at, id)) };
  }),

  podiumRoute('PUT', '/m/{member}/scores', 'scores:write', async (request) => {
    const score = wholeNumber(field(request.body, 'score'), 'score');
    const boards = list(request.body, 'leaderboards').map((name) => text(name, 'leaderboardID'));
    const { member } = request.params;
    const written = await write(request, 'set', boards, [member], [score]);
    const scores = boards.map((leaderboardID, at) =>
      Object.assign(memberAt(written, at, member), { leaderboardID }),
    );
    return { success: true, scores };
  }),

  podiumRoute('DELETE', '/l/{board}/members', 'scores:write', (request) =>
    remove(request, idsOf(request, 'ids')),
  ),

  podiumRoute('DELETE', '/l/{board}/members/{member}', 'scores:write', (request) =>
    remove(request, [request.params.member]),
  ),

  podiumRoute('DELETE', '/l/{board}', 'boards:manage', async ({ bus, caller, game, params }) => {
    await bus.call(deleteBoard, { game, board: params.board }, caller).catch((error: unknown) => {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
    });
    return SUCCESS;
  }),
];

/** Podium sends the member's fields flat, and documents them under `member`. Clients get both. */
async function writeOne(
  request: PodiumRequest,
  operator: 'set' | 'increment',
  value: number,
): Promise<unknown> {
  const { board, member: id } = request.params;
  const member = memberAt(await write(request, operator, [board], [id], [value]), 0, id);
  const { publicID, score, rank, previousRank, expireAt } = member;
  return { success: true, publicID, score, rank, previousRank, expireAt, member };
}

function write(
  request: PodiumRequest,
  operator: 'set' | 'increment',
  boards: string[],
  user_ids: string[],
  scores: number[],
): Promise<EntryColumns> {
  const { bus, caller, game } = request;
  const ttl = option(request, 'scoreTTL');
  const ttl_seconds = ttl ? integer(ttl, `Failed to process param scoreTTL: ${ttl}`) : undefined;
  const with_previous = operator === 'set' ? flag(request, 'prevRank') : undefined;
  return bus.call(
    writeScores,
    { game, boards, user_ids, scores, operator, ttl_seconds, with_previous },
    caller,
  );
}

function memberAt(written: EntryColumns, at: number, publicID: string): Member {
  const previous = written.previous_ranks?.[at];
  return {
    publicID,
    score: written.scores[at],
    rank: written.ranks[at],
    previousRank: previous === 0 ? -1 : previous,
    expireAt: expireAt(written.deadlines?.[at]),
  };
}

async function remove(
  { bus, caller, game, params }: PodiumRequest,
  ids: string[],
): Promise<unknown> {
  const user_ids = ids.filter(isPossibleId);
  await bus.call(removeEntries, { game, board: params.board, user_ids }, caller);
  return SUCCESS;
}
