import { Injectable } from '@nestjs/common';
import {
  boardChanged,
  type Caller,
  rankingsChanged,
  resolveGame,
  validate,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import { Feed } from '../sockets/feed';
import type { Peer } from '../sockets/peer';
import { changeView, clientMessage, renderView, type View } from './view';

/** Keeps sockets up to date with their boards, whichever replica a score came through. */
@Injectable()
export class LiveRankings {
  /** By board, and then by view and caller. */
  private readonly feeds = new Map<string, Map<string, Feed>>();

  constructor(
    private readonly bus: Bus,
    signals: Signals,
  ) {
    signals.listen(boardChanged, ({ game_id, board }) => this.refresh(game_id, board));
    signals.listen(rankingsChanged, ({ game_id, boards }) => {
      for (const board of boards) this.refresh(game_id, board);
    });
  }

  /** Reads the first page, which fails if the caller may not, and gives what serves the socket. */
  async open(first: View, caller: Caller): Promise<(peer: Peer) => void> {
    const firstPage = await renderView(this.bus, first, caller);
    const { id } =
      'game' in caller
        ? caller.game
        : await this.bus.call(resolveGame, { game: first.game, to: 'view' }, caller);
    const board = boardKey(id, first.board);

    return (peer) => {
      let view = first;
      let leave: (() => void) | undefined = this.join(peer, board, view, caller, firstPage);
      let changes: Promise<unknown> = Promise.resolve();
      peer.onClose(() => {
        leave?.();
        leave = undefined;
      });
      peer.onMessage((given) => {
        const message = validate(clientMessage, given);
        // One at a time and in order, so that each change builds on the one before.
        const change = changes.then(async () => {
          if (!leave) return;
          const next = changeView(view, message);
          const page = await renderView(this.bus, next, caller);
          if (!leave) return;
          leave();
          view = next;
          leave = this.join(peer, board, view, caller, page);
        });
        changes = change.catch(() => undefined);
        return change;
      });
    };
  }

  /** Gives the function that leaves again. */
  private join(peer: Peer, board: string, view: View, caller: Caller, page: string): () => void {
    const feeds = this.feeds.get(board) ?? new Map<string, Feed>();
    this.feeds.set(board, feeds);
    const key = JSON.stringify([view, { ...caller, requestId: null, ip: null, traceparent: null }]);
    const feed = feeds.get(key) ?? new Feed(() => renderView(this.bus, view, caller), page);
    feeds.set(key, feed);
    feed.add(peer);

    return () => {
      feed.peers.delete(peer);
      if (feed.peers.size > 0) return;
      feed.stop();
      feeds.delete(key);
      if (feeds.size === 0) this.feeds.delete(board);
    };
  }

  private refresh(gameId: number, board: string): void {
    for (const feed of this.feeds.get(boardKey(gameId, board))?.values() ?? []) feed.refresh();
  }
}

function boardKey(gameId: number, board: string): string {
  return `${gameId}:${board}`;
}
