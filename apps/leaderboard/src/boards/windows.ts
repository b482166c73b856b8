import { DateTime } from 'luxon';
import type { Board } from './board.entity';

const HOUR_MS = 3_600_000;
const HOUR_KEY = "yyyy-MM-dd'T'HH";

const CALENDAR = {
  daily: { unit: 'day', key: 'yyyy-MM-dd' },
  weekly: { unit: 'week', key: "kkkk-'W'WW" },
  monthly: { unit: 'month', key: 'yyyy-MM' },
} as const;

export type Schedule = Pick<Board, 'period' | 'time_zone' | 'starts_at' | 'ends_at'>;

/** From `start` up to, but not including, `end`, in Unix milliseconds. */
export interface Window {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

/** The window that a moment falls in. A range has only one, whatever the moment. */
export function windowAt(schedule: Schedule, moment: number): Window {
  const { period, time_zone: zone, starts_at, ends_at } = schedule;
  if (period === 'all_time') return { key: period, start: -Infinity, end: Infinity };
  if (period === 'range') return { key: period, start: Number(starts_at), end: Number(ends_at) };

  const local = DateTime.fromMillis(moment, { zone, locale: 'en-US' });
  if (period === 'hourly') return hourAt(local);
  const { unit, key } = CALENDAR[period];
  const start = local.startOf(unit);
  // Where a change of clocks skips midnight, a day starts at one; the next starts at midnight.
  const end = start.plus({ [unit]: 1 }).startOf(unit);
  return { key: local.toFormat(key), start: start.toMillis(), end: end.toMillis() };
}

/** When the clocks go back an hour comes twice, and the second one's key ends in `b`. */
function hourAt(local: DateTime): Window {
  const moment = local.toMillis();
  const start = moment - ((moment + local.offset * 60_000) % HOUR_MS);
  const key = local.toFormat(HOUR_KEY);
  const repeated = [1, HOUR_MS + 1].some(
    (before) => local.minus(moment - start + before).toFormat(HOUR_KEY) === key,
  );
  return { key: repeated ? `${key}b` : key, start, end: start + HOUR_MS };
}

/** The window that takes scores. A replica whose clock lags never goes back to a closed one. */
export function openWindow(board: Schedule & Pick<Board, 'open_from'>, now: number): Window | null {
  const moment = Math.max(now, board.open_from.getTime());
  const window = windowAt(board, moment);
  return moment < window.end ? window : null;
}

export function endOf(window: Window | null): Date | null {
  return window && Number.isFinite(window.end) ? new Date(window.end) : null;
}

/** RFC 3339, with a fraction only where there is one. */
export function formatTime(time: Date): string {
  return time.toISOString().replace('.000Z', 'Z');
}

export function resetTime(window: Window | null): string | null {
  const end = endOf(window);
  return end && formatTime(end);
}
