import { DomainError } from '@playfield/contracts';
import type { Board } from '../boards/board.entity';
import { formatTime } from '../boards/windows';
import { type LiveWindow, liveWindow } from '../engine/live-window';

/** The window that a score goes to now, or the reason why the board takes none. */
export function writableWindow(board: Board, now: number): LiveWindow {
  const window = liveWindow(board, now);
  if (board.archived) throw closed(board, 'is archived');
  if (!window) throw closed(board, 'has ended');
  if (board.starts_at && now < window.start) {
    throw closed(board, `opens at ${formatTime(board.starts_at)}`);
  }
  return window;
}

function closed({ key }: Board, reason: string): DomainError {
  return new DomainError('CONFLICT', `The board "${key}" takes no scores: it ${reason}.`);
}
