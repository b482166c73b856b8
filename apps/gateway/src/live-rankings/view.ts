import {
  type Caller,
  getRanking,
  getRankingAround,
  playerId,
  type Ranking,
} from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';
import { z } from 'zod';

const MAX_WATCHED_PLAYERS = 100;

const watched = z.array(playerId).max(MAX_WATCHED_PLAYERS);

/** What one socket shows. The socket's URL gives the first one. */
export const view = getRanking.input.extend({
  around: playerId.optional(),
  watch: watched.default([]),
});
export type View = z.output<typeof view>;

const page = view.omit({ game: true, board: true, watch: true });

export const clientMessage = z.discriminatedUnion(
  'type',
  [
    page.extend({ type: z.literal('page') }),
    z.object({ type: z.literal('watch'), user_ids: watched }),
  ],
  'must be page or watch',
);

/** A `page` message replaces the whole page; the watched players stay until the next `watch`. */
export function changeView(before: View, message: z.output<typeof clientMessage>): View {
  if (message.type === 'watch') return { ...before, watch: message.user_ids };
  return { game: before.game, board: before.board, ...page.parse(message), watch: before.watch };
}

/** Reads a view, and gives the message that shows it. */
export async function renderView(
  bus: Bus,
  { around, watch, ...query }: View,
  caller: Caller,
): Promise<string> {
  const ranking: Ranking = await (around
    ? bus.call(getRankingAround, { ...query, user_id: around }, caller)
    : bus.call(getRanking, query, caller));
  const { game, board } = query;
  const { entries } =
    watch.length === 0
      ? { entries: [] }
      : await bus.call(
          getRanking,
          { game, board, window_key: ranking.window_key, user_ids: watch, limit: watch.length },
          caller,
        );
  const watched = entries.map(({ board_rank, ...entry }) => ({ ...entry, rank: board_rank }));
  return JSON.stringify({ type: 'page', ...ranking, watched });
}
