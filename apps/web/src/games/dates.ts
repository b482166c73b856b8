const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export function formatDay(timestamp: string): string {
  return DAY.format(new Date(timestamp));
}
