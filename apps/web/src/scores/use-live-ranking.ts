import type { Schema } from '@playfield/sdk';
import { useEffect, useState } from 'react';
import { freshToken } from '../api/api';
import { keepSocket } from '../api/live-socket';

const SHOWN = 10;

export type Entry = Schema<'RankedEntry'>;

export interface LiveRanking {
  readonly entries: Entry[];
  /** The player's own entry, where it is not among those. */
  readonly own: Entry | undefined;
  readonly connected: boolean;
}

interface Frame {
  readonly type: string;
  readonly entries: Entry[];
  readonly watched: Entry[];
}

/** A board's best ten as the platform pushes them; undefined until the first push or drop. */
export function useLiveRanking(
  game: string,
  board: string,
  userId?: string,
): LiveRanking | undefined {
  const [ranking, setRanking] = useState<LiveRanking>();
  useEffect(
    () =>
      keepSocket<Frame>({
        target: async () => {
          const token = await freshToken();
          const query = new URLSearchParams({
            limit: String(SHOWN),
            ...(token && userId && { access_token: token, watch: userId }),
          });
          return `/v1/leaderboards/${game}/${encodeURIComponent(board)}/ws?${String(query)}`;
        },
        onFrame: ({ type, entries, watched }) => {
          if (type !== 'page') return;
          const listed = entries.some(({ user_id }) => user_id === userId);
          setRanking({ entries, own: listed ? undefined : watched[0], connected: true });
        },
        onDrop: () =>
          setRanking((last) => ({ entries: [], own: undefined, ...last, connected: false })),
      }),
    [game, board, userId],
  );
  return ranking;
}
