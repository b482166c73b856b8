import {
  type Arguments,
  DomainError,
  type EntryColumns,
  invalid,
  lookUpEntries,
  MAX_SLICE_ENTRIES,
  type Output,
  readSlice,
} from '@playfield/contracts';
import type { Route } from '../routing/route';
import {
  expireAt,
  flag,
  idsOf,
  integer,
  isPossibleId,
  orderOf,
  pageSizeOf,
  type PodiumRequest,
  podiumRoute,
} from './podium-request';

type Slice = Output<typeof readSlice>;
type Position = Omit<Arguments<typeof readSlice>, 'game' | 'board' | 'order'>;

const BAD_PERCENTAGE = 'Percentage must be a valid integer between 1 and 100.';
const NO_MEMBER = 'Member not found.';
const NOT_ON_EVERY_BOARD = 'Leaderboard not found or member not found in leaderboard.';

function read(path: string, answer: (request: PodiumRequest) => Promise<unknown>): Route {
  return podiumRoute('GET', path, 'scores:read', answer);
}

export const readRoutes: Route[] = [
  read('/l/{board}/members/{member}', async (request) => {
    const { board, member: publicID } = request.params;
    const { ranks, scores, deadlines } = await lookUp(request, [board], [publicID]);
    const [rank] = ranks;
    if (!rank) throw new DomainError('NOT_FOUND', NO_MEMBER);
    return { success: true, publicID, score: scores[0], rank, expireAt: expireAt(deadlines?.[0]) };
  }),

  read('/l/{board}/members/{member}/rank', async (request) => {
    const { board, member: publicID } = request.params;
    const [rank] = (await lookUp(request, [board], [publicID])).ranks;
    if (!rank) throw new DomainError('NOT_FOUND', NO_MEMBER);
    return { success: true, publicID, rank };
  }),

  read('/l/{board}/members', async (request) => {
    const given = idsOf(request, 'ids');
    const ids = given.filter(isPossibleId);
    const { ranks, scores, deadlines } = await lookUp(request, [request.params.board], ids);
    const members = ids
      .map((publicID, at) => ({
        publicID,
        score: scores[at],
        rank: ranks[at] ?? 0,
        position: 0,
        expireAt: expireAt(deadlines?.[at]),
      }))
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => a.rank - b.rank);
    members.forEach((member, position) => (member.position = position));
    const absent = new Set(ids.filter((_, at) => !ranks[at]));
    const notFound = given.filter((id) => !isPossibleId(id) || absent.has(id));
    return { success: true, members, notFound };
  }),

  read('/m/{member}/scores', async (request) => {
    const boards = idsOf(request, 'leaderboardIds');
    if (!boards.every(isPossibleId)) throw new DomainError('NOT_FOUND', NOT_ON_EVERY_BOARD);
    const { ranks, scores, deadlines } = await lookUp(request, boards, [request.params.member]);
    if (ranks.includes(0)) throw new DomainError('NOT_FOUND', NOT_ON_EVERY_BOARD);
    return {
      success: true,
      scores: boards.map((leaderboardID, at) => ({
        leaderboardID,
        rank: ranks[at],
        score: scores[at],
        expireAt: expireAt(deadlines?.[at]),
      })),
    };
  }),

  read('/l/{board}/members-count', async (request) => ({
    success: true,
    count: (await slice(request, { size: 0 })).total,
  })),

  read('/l/{board}/top/{number}', async (request) => {
    const { number } = request.params;
    const page = integer(number, `Failed to process route param pageNumber: ${number}`);
    const size = pageSizeOf(request);
    const offset = (Math.min(Math.max(page, 1), 2 ** 31) - 1) * size;
    return membersOf(await slice(request, { size, offset }));
  }),

  read('/l/{board}/top-percent/{number}', async (request) => {
    const percent = integer(request.params.number, BAD_PERCENTAGE);
    if (percent < 1 || percent > 100) throw invalid(BAD_PERCENTAGE);
    return membersOf(await slice(request, { size: MAX_SLICE_ENTRIES, percent }));
  }),

  read('/l/{board}/members/{member}/around', async (request) => {
    const size = pageSizeOf(request);
    const around = await slice(request, {
      size,
      above: above(size),
      user_id: request.params.member,
    });
    if (around.found || flag(request, 'getLastIfNotFound')) return membersOf(around);
    throw new DomainError('NOT_FOUND', NO_MEMBER);
  }),

  read('/l/{board}/scores/{number}/around', async (request) => {
    const score = integer(request.params.number, 'Score not sent or wrongly formatted');
    const size = pageSizeOf(request);
    return membersOf(await slice(request, { size, above: above(size), score }));
  }),
];

/** Podium's page sits one lower than the centre: a page of 1 holds only the next member. */
function above(pageSize: number): number {
  return Math.floor(pageSize / 2) - 1;
}

function lookUp(
  request: PodiumRequest,
  boards: string[],
  user_ids: string[],
): Promise<EntryColumns> {
  const { bus, caller, game } = request;
  const [order, with_deadlines] = [orderOf(request), flag(request, 'scoreTTL')];
  return bus.call(lookUpEntries, { game, boards, user_ids, order, with_deadlines }, caller);
}

function slice(request: PodiumRequest, position: Position): Promise<Slice> {
  const { bus, caller, game, params } = request;
  const address = { game, board: params.board, order: orderOf(request) };
  return bus.call(readSlice, Object.assign(position, address), caller);
}

function membersOf({ user_ids, scores, offset }: Slice): unknown {
  return {
    success: true,
    members: user_ids.map((publicID, at) => ({
      publicID,
      score: scores[at],
      rank: offset + at + 1,
    })),
  };
}
