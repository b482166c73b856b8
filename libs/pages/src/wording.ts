const UNITS = ['KiB', 'MiB', 'GiB', 'TiB'];

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

export function sizeInWords(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length);
  if (power < 1) return counted(bytes, 'byte');
  return `${(bytes / 1024 ** power).toFixed(1)} ${UNITS[power - 1]}`;
}

/** As in `20 Oct 2018`, by UTC. */
export function dayOf(time: string): string {
  return new Date(time).toUTCString().split(' ').slice(1, 4).join(' ');
}
