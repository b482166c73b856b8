import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../api/api';
import { isRefusal } from '../api/failures';

const BOARD = 'high-scores';
const SHOWN = 10;
const REFRESH_MS = 3_000;
const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;

export interface ScoreRow {
  readonly user_id: string;
  readonly name: string;
  readonly rank: number;
  readonly score: number;
}

/** The best ten, and after them the player's own row if it is not among them. */
export function useTopScores(game: string, userId?: string): UseQueryResult<ScoreRow[]> {
  return useQuery({
    queryKey: ['scores', game, userId],
    queryFn: () => loadTopScores(game, userId),
    refetchInterval: ({ state }) => (state.data ? REFRESH_MS : false),
  });
}

async function loadTopScores(game: string, userId?: string): Promise<ScoreRow[]> {
  if (!(await mayHaveBoard(game))) return [];
  try {
    const { entries } = await api.leaderboard.getRanking({ game, board: BOARD, limit: SHOWN });
    if (userId && entries.length === SHOWN && entries.every(({ user_id }) => user_id !== userId)) {
      const own = await api.leaderboard.getRank({ game, board: BOARD, user_id: userId });
      if (own.found) entries.push(own);
    }
    const names = await namesOf(entries.map(({ user_id }) => user_id));
    return entries.map((entry) => ({ ...entry, name: names.get(entry.user_id) ?? entry.user_id }));
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** Most games have no board, and asking for its ranking would fill the console with 404s. */
async function mayHaveBoard(game: string): Promise<boolean> {
  const { items, next_cursor } = await api.leaderboard.listBoards({ game });
  return next_cursor !== null || items.some(({ board, archived }) => board === BOARD && !archived);
}

/** A game's own back end may use ids that are no user's. Those are shown as they are. */
async function namesOf(playerIds: string[]): Promise<Map<string, string>> {
  const ids = playerIds.filter((id) => UUID.test(id));
  const users = ids.length > 0 ? (await api.auth.findUsers({ ids })).items : [];
  return new Map(users.map(({ id, username }) => [id, username]));
}
