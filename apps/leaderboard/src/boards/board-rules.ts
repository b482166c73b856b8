import { type BoardRules, invalidField } from '@playfield/contracts';
import { IANAZone } from 'luxon';
import type { Board } from './board.entity';
import { seasonExpiry, seasonOver } from './seasons';
import { endOf, openWindow } from './windows';

/** Whose rules a board gets when a first score makes it. */
export type Preset = 'native' | 'players' | 'podium';

export type Rules = Pick<Board, keyof BoardRules>;
export type NewBoard = Omit<Board, 'id'>;

const DEFAULTS = {
  sort_order: 'desc',
  operator: 'best',
  ties: 'earlier',
  period: 'all_time',
  time_zone: 'UTC',
  starts_at: null,
  ends_at: null,
  visibility: 'public',
  writers: 'trusted',
  reward_config: null,
  archived: false,
} satisfies Omit<Rules, 'name'>;

export function definedBoard(
  gameId: number,
  key: string,
  given: Partial<BoardRules>,
  now: Date,
): NewBoard {
  const rules = changeRules({ ...DEFAULTS, name: key }, given, now);
  return {
    ...rules,
    game_id: gameId,
    key,
    revision: 1,
    open_from: now,
    closes_at: endOf(openWindow({ ...rules, open_from: now }, now.getTime())),
    expires_at: null,
    created_at: now,
    deleted_at: null,
  };
}

export function presetBoard(gameId: number, key: string, preset: Preset, now: Date): NewBoard {
  if (preset === 'native') return definedBoard(gameId, key, {}, now);
  if (preset === 'players') return definedBoard(gameId, key, { writers: 'players' }, now);
  const expires_at = seasonExpiry(key);
  if (expires_at && expires_at <= now) throw seasonOver(key);
  const rules = { operator: 'set', ties: 'member_id', visibility: 'private' } as const;
  return { ...definedBoard(gameId, key, rules, now), expires_at };
}

/** Lays changes over a board's rules, and checks that the result makes sense. */
export function changeRules<Target extends Rules>(
  before: Target,
  { starts_at, ends_at, ...changes }: Partial<BoardRules>,
  now: Date,
): Target {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const after: Target = { ...before, ...Object.fromEntries(given) };
  if (!IANAZone.isValidZone(after.time_zone)) {
    throw invalidField('time_zone', 'must be an IANA time zone, such as Europe/Berlin');
  }
  if (after.period !== 'range') {
    if (starts_at || ends_at)
      throw invalidField('period', 'must be range, to have a start and an end');
    return { ...after, starts_at: null, ends_at: null };
  }

  const start = starts_at ? new Date(starts_at) : before.starts_at;
  const end = ends_at ? new Date(ends_at) : before.ends_at;
  if (!start) throw invalidField('starts_at', 'is required for the period range');
  if (!end) throw invalidField('ends_at', 'is required for the period range');
  if (end <= start) throw invalidField('ends_at', 'must be after starts_at');
  if (end <= now && Number(end) !== Number(before.ends_at)) {
    throw invalidField('ends_at', 'must be in the future');
  }
  return { ...after, starts_at: start, ends_at: end };
}
