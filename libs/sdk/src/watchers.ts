import { keepSocket, type LiveSocket, type SocketOptions } from './socket';
import type { Output, Schema } from './types';

interface ErrorFrame {
  readonly type: 'error';
  readonly error: string;
  readonly code: string;
}

export type InboxFrame =
  | { readonly type: 'hello'; readonly last_id: number; readonly unread: number }
  | { readonly type: 'friends'; readonly presences: Schema<'Presence'>[] }
  | { readonly type: 'message'; readonly message: Schema<'InboxMessage'> }
  | { readonly type: 'presence'; readonly presence: Schema<'Presence'> }
  | ErrorFrame;

type Ranking = Output<'leaderboard.getRanking'>;

export type BoardFrame =
  ({ readonly type: 'page'; readonly watched: Ranking['entries'] } & Ranking) | ErrorFrame;

export interface BoardView {
  readonly game: string;
  readonly board: string;
  readonly offset?: number;
  readonly limit?: number;
  /** Players whose entries come in `watched`, wherever they rank. */
  readonly watch?: readonly string[];
}

/** A user's inbox and their friends' presence. Each message comes once, across reconnections. */
export function watchInbox(options: SocketOptions<InboxFrame> & { after?: number }): LiveSocket {
  let { after } = options;
  return keepSocket<InboxFrame>('/v1/me/ws', () => ({ after }), {
    ...options,
    onFrame: (frame) => {
      if (frame.type === 'hello') after ??= frame.last_id;
      if (frame.type === 'message') after = frame.message.id;
      options.onFrame(frame);
    },
  });
}

/** A page of a board, at once and after each change. */
export function watchBoard(view: BoardView, options: SocketOptions<BoardFrame>): LiveSocket {
  const { game, board, watch, ...page } = view;
  const path = `/v1/leaderboards/${encodeURIComponent(game)}/${encodeURIComponent(board)}/ws`;
  return keepSocket(path, () => page, {
    ...options,
    onOpen: (send) => {
      if (watch) send({ type: 'watch', user_ids: watch });
      options.onOpen?.(send);
    },
  });
}
