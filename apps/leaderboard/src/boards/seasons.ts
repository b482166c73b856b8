import { DomainError } from '@playfield/contracts';
import { DateTime } from 'luxon';

const UNIX_RANGE = /from(\d{10})to(\d{10})$/;
const DATE_RANGE = /from(\d{8})to(\d{8})$/;
const CALENDAR = /year(\d{4})(?:(week|month|quarter)(\d+))?$/;
/** Podium reads Unix times as 32-bit numbers. */
const LAST_UNIX_SECOND = 2 ** 31 - 1;
const THURSDAY = 4;

/** When Podium would expire a board of this name: two seasons after its season starts. */
export function seasonExpiry(name: string): Date | null {
  const expiry = rangeExpiry(name) ?? calendarExpiry(name);
  if (!expiry) return null;
  if (!expiry.isValid || expiry.year > 9_999) throw badSeason(name, 'names no date');
  return expiry.toJSDate();
}

function rangeExpiry(name: string): DateTime | undefined {
  const [from, to] =
    UNIX_RANGE.exec(name)?.slice(1).map(fromUnixTime) ??
    DATE_RANGE.exec(name)?.slice(1).map(fromDate) ??
    [];
  if (!from || !to) return undefined;
  if (!from.isValid || !to.isValid) throw badSeason(name, 'names no date');
  if (to <= from) throw badSeason(name, 'does not end after it starts');
  return to.plus(to.diff(from));
}

function fromUnixTime(digits: string): DateTime {
  return DateTime.fromSeconds(Math.min(Number(digits), LAST_UNIX_SECOND), { zone: 'utc' });
}

function fromDate(digits: string): DateTime {
  return DateTime.fromFormat(digits, 'yyyyMMdd', { zone: 'utc' });
}

function calendarExpiry(name: string): DateTime | undefined {
  const [, year, unit, digits = ''] = CALENDAR.exec(name) ?? [];
  if (!year) return undefined;
  if (digits.length > 4) throw badSeason(name, 'names no date');
  const newYear = DateTime.utc(Number(year));
  const count = Number(digits);
  switch (unit) {
    case 'quarter':
      return newYear.plus({ quarters: count + 1 });
    case 'month':
      if (!/^(0[1-9]|1[0-2])$/.test(digits)) throw badSeason(name, 'needs a month from 01 to 12');
      return newYear.plus({ months: count + 1 });
    case 'week':
      // Podium's weeks are not ISO weeks, but boards that move here must last as they did there.
      return newYear.weekday <= THURSDAY
        ? newYear.plus({ weeks: count + 1 })
        : newYear.plus({ years: 1 }).plus({ weeks: count - newYear.weekNumber + 2 });
    default:
      return newYear.plus({ years: 2 });
  }
}

function badSeason(name: string, problem: string): DomainError {
  return new DomainError('INVALID_INPUT', `The season of leaderboard ${name} ${problem}.`);
}

export function seasonOver(name: string): DomainError {
  return new DomainError('INVALID_INPUT', `Leaderboard ${name} has already expired`);
}
