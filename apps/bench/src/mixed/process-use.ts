import { readFileSync } from 'node:fs';
import type { TestPlatform } from '@playfield/testing';

/** Linux counts processor time in hundredths of a second. */
const MS_PER_TICK = 10;

export interface Use {
  readonly cpuMs: number;
  readonly megabytes: number;
}

/** What each process has used so far, by its name. Postgres's time includes its connections'. */
export function useOf({ platform }: TestPlatform): Map<string, Use> {
  return new Map(
    platform.supervisor.all().map(({ spec, pid = 0 }) => {
      const children = read(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];
      const ticks = [pid, ...children].reduce((sum: number, one) => sum + ticksOf(one), 0);
      const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(read(`${pid}/status`))?.[1]);
      return [spec.name, { cpuMs: ticks * MS_PER_TICK, megabytes: Math.round(kilobytes / 1024) }];
    }),
  );
}

/** Its own time and that of the children that have ended, as user and as system. */
function ticksOf(pid: number | string): number {
  const fields = read(`${pid}/stat`).split(') ')[1]?.split(' ') ?? [];
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0);
}

function read(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}
