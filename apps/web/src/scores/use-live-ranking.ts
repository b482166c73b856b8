import { type Schema, watchBoard } from '@playfield/sdk';
import { useEffect, useState } from 'react';
import { freshToken } from '../api/api';

const SHOWN = 10;

export type Entry = Schema<'RankedEntry'>;

export interface LiveRanking {
  readonly entries: Entry[];
  /** The player's own entry, where it is not among those. */
  readonly own: Entry | undefined;
  readonly connected: boolean;
}

/** A board's best ten as the platform pushes them; undefined until the first push or drop. */
export function useLiveRanking(
  game: string,
  board: string,
  userId?: string,
): LiveRanking | undefined {
  const [ranking, setRanking] = useState<LiveRanking>();
  useEffect(() => {
    const socket = watchBoard(
      { game, board, limit: SHOWN, watch: userId ? [userId] : undefined },
      {
        token: freshToken,
        onFrame: (frame) => {
          if (frame.type !== 'page') return;
          const { entries, watched } = frame;
          const listed = entries.some(({ user_id }) => user_id === userId);
          setRanking({ entries, own: listed ? undefined : watched[0], connected: true });
        },
        onDrop: () =>
          setRanking((last) => ({ entries: [], own: undefined, ...last, connected: false })),
      },
    );
    return () => socket.close();
  }, [game, board, userId]);
  return ranking;
}
