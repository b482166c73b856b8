import type { StreakFields } from '@playfield/contracts';
import { DateTime } from 'luxon';

const DAY_MS = 86_400_000;
/** 1 January 1970 was a Thursday, and weeks start on Monday. */
const DAYS_SINCE_MONDAY = 3;
const UNITS = { daily: 'day', weekly: 'week', monthly: 'month' } as const;

type Calendar = Pick<StreakFields, 'window' | 'time_zone'>;

/** Numbers windows so that neighbours differ by 1, also where a day has 23 or 25 hours. */
export function windowAt({ window, time_zone: zone }: Calendar, time: Date): number {
  const { year, month, day } = DateTime.fromJSDate(time, { zone });
  if (window === 'monthly') return year * 12 + month;
  const days = Date.UTC(year, month - 1, day) / DAY_MS;
  return window === 'daily' ? days : Math.floor((days + DAYS_SINCE_MONDAY) / 7);
}

export function endOfWindow({ window, time_zone: zone }: Calendar, time: Date): Date {
  return new Date(DateTime.fromJSDate(time, { zone }).endOf(UNITS[window]).toMillis() + 1);
}
