const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const RELATIVE = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
const UNITS = [
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
] as const;

export function formatDay(timestamp: string): string {
  return DAY.format(new Date(timestamp));
}

export function formatMoment(timestamp: string): string {
  return MOMENT.format(new Date(timestamp));
}

/** "5 minutes ago" or "in 2 days", and the date where that is over a month away. */
export function formatDistance(timestamp: string): string {
  const seconds = (Date.parse(timestamp) - Date.now()) / 1000;
  if (Math.abs(seconds) > 30 * 86_400) return formatDay(timestamp);
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? [];
  if (unit) return RELATIVE.format(Math.round(seconds / size), unit);
  return seconds > 5 ? 'in under a minute' : 'just now';
}

/** From the value of a `datetime-local` input, which is in the browser's zone. */
export function fromLocalInput(value: string): string | null {
  return value ? new Date(value).toISOString() : null;
}

export function toLocalInput(timestamp: string | null | undefined): string {
  if (!timestamp) return '';
  const date = new Date(timestamp);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
