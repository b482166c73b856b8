const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

export function count(amount: number, one: string, many: string = `${one}s`): string {
  return `${amount.toLocaleString()} ${amount === 1 ? one : many}`;
}

/** `all_time` becomes "All time". */
export function inWords(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

/** The choices of a select, from the API's own names for them. */
export function choices(names: readonly string[]): { value: string; label: string }[] {
  return names.map((value) => ({ value, label: inWords(value) }));
}

export function formatBytes(bytes: number): string {
  const step = Math.min(Math.floor(Math.log2(bytes || 1) / 10), BYTE_UNITS.length - 1);
  return `${Number((bytes / 1024 ** step).toFixed(1))} ${BYTE_UNITS[step]}`;
}

/** Facts on one line, less those that do not apply. */
export function dotted(...facts: (string | false | null | undefined)[]): string {
  return facts.filter(Boolean).join(' · ');
}

/** 0.05 becomes "5%". */
export function formatShare(share: number): string {
  return share.toLocaleString(undefined, { style: 'percent', maximumSignificantDigits: 3 });
}
