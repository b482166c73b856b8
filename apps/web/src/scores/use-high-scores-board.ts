import type { Schema } from '@playfield/sdk';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { queryApi } from '../api/api';

const BOARD = 'high-scores';
const LOOK_AGAIN_MS = 3_000;

/** The board that a game's page shows, or null until a first score has made it. */
export function useHighScoresBoard(game: string): UseQueryResult<Schema<'Leaderboard'> | null> {
  return useQuery({
    queryKey: ['high-scores', game],
    // From the list, since asking for a board that is not there would fill the console with 404s.
    queryFn: async () => {
      const { items, next_cursor } = await queryApi.leaderboard.listBoards({ game });
      const found = items.find(({ board }) => board === BOARD);
      if (found || !next_cursor) return found && !found.archived ? found : null;
      return queryApi.leaderboard.getBoard({ game, board: BOARD }).catch(() => null);
    },
    refetchInterval: ({ state }) => state.data === null && LOOK_AGAIN_MS,
  });
}
