import type { Board } from '../boards/board.entity';
import { openWindow, resetTime, type Window } from '../boards/windows';
import { layoutOf, windowId, windowKeys } from './keys';

/** A board's open window, with what every call to it needs worked out once. */
export interface LiveWindow extends Window {
  readonly board: Board;
  readonly id: string;
  readonly keys: readonly string[];
  /** What the script checks against the game's state, as JSON. */
  readonly stamp: string;
  readonly resetsAt: string | null;
}

const latest = new WeakMap<Board, LiveWindow>();

/** There is none once a range has ended. */
export function liveWindow(board: Board, now: number): LiveWindow | null {
  const known = latest.get(board);
  if (known && now < known.end) return known;
  const window = openWindow(board, now);
  const live = window && addressWindow(board, window);
  if (live) latest.set(board, live);
  return live;
}

export function addressWindow(board: Board, window: Window): LiveWindow {
  const id = windowId(board.id, window.key);
  return {
    ...window,
    board,
    id,
    keys: windowKeys(board.game_id, id),
    stamp: JSON.stringify([id, String(board.id), String(board.revision), layoutOf(board)]),
    resetsAt: resetTime(window),
  };
}
