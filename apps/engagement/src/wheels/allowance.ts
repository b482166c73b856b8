import type { Allowance, WheelFields } from '@playfield/contracts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** A player's spins of one wheel since `countsSince`. */
export interface Usage {
  readonly spins: number;
  readonly last_at: Date | null;
}

export const UNUSED: Usage = { spins: 0, last_at: null };

type Config = WheelFields['config'];

/** From when on spins count against the wheel's limit. */
export function countsSince({ frequency: { type, value } }: Config, now: Date): Date | null {
  switch (type) {
    case 'unlimited':
      return null;
    case 'total_limit':
      return new Date(0);
    case 'daily_limit':
      return new Date(now.getTime() - (now.getTime() % DAY_MS));
    case 'cooldown':
      return new Date(now.getTime() - (value ?? 0) * HOUR_MS);
  }
}

export function allowanceOf({ active, config }: WheelFields, usage: Usage, now: Date): Allowance {
  const { type, value } = config.frequency;
  const isCounted = type === 'daily_limit' || type === 'total_limit';
  const spins_left = isCounted ? Math.max((value ?? 0) - usage.spins, 0) : null;

  const start = config.starts_at ? Date.parse(config.starts_at) : 0;
  const next = Math.max(now.getTime(), start, freeFrom(config, usage, spins_left, now));
  const isOver =
    !active || next === Infinity || (config.ends_at !== null && next > Date.parse(config.ends_at));
  const can_spin = !isOver && next === now.getTime();
  return {
    can_spin,
    spins_left,
    next_spin_at: isOver || can_spin ? null : new Date(next).toISOString(),
  };
}

function freeFrom(
  { frequency: { type, value } }: Config,
  { last_at }: Usage,
  left: number | null,
  now: Date,
): number {
  if (type === 'cooldown' && last_at) return last_at.getTime() + Math.round((value ?? 0) * HOUR_MS);
  if (left !== 0) return 0;
  return type === 'daily_limit' ? (Math.floor(now.getTime() / DAY_MS) + 1) * DAY_MS : Infinity;
}
