import { fieldError, type Schedule } from '@playfield/contracts';

export function checkSchedule({ starts_at, ends_at }: Omit<Schedule, 'active'>): void {
  if (starts_at && ends_at && new Date(ends_at) <= new Date(starts_at)) {
    throw fieldError('INVALID_INPUT', 'ends_at', 'ends_at must be after starts_at.');
  }
}

/** Why something does not run at this time, as the rest of a sentence. Both ends count as inside. */
export function whyClosed(
  { active, starts_at, ends_at }: Schedule,
  time: Date,
): string | undefined {
  if (!active) return 'is not active';
  if (starts_at && time < new Date(starts_at)) return `has not started: it does at ${starts_at}`;
  if (ends_at && time > new Date(ends_at)) return `has expired: it ended at ${ends_at}`;
  return undefined;
}
