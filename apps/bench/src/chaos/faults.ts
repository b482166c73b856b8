import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROLES, type Supervised, type Supervisor } from '@playfield/launcher';
import type { Random } from './random';

export const TARGETS: readonly string[] = [...ROLES, 'postgres', 'nats', 'redis'];

/** Kills a process, which the launcher starts again, or freezes it for a while. Says what it did. */
export async function inflict(
  supervisor: Supervisor,
  target: string,
  kind: 'kill' | 'freeze',
  random: Random,
): Promise<string> {
  const replicas = supervisor.all().filter(({ spec }) => spec.name.replace(/-2$/, '') === target);
  const victims = random(2) === 0 ? replicas : replicas.slice(random(replicas.length)).slice(0, 1);
  const names = victims.map(({ spec }) => spec.name).join(' and ');
  if (kind === 'kill') {
    for (const { pid } of victims) signal(pid, 'SIGKILL');
    return `kill -9 ${names}`;
  }

  // From within a call's deadline to beyond it.
  const seconds = 1 + random(7);
  const pids = victims.flatMap(withChildren);
  const thaw = (): void => pids.forEach((pid) => signal(pid, 'SIGCONT'));
  process.prependOnceListener('SIGINT', thaw);
  for (const pid of pids) signal(pid, 'SIGSTOP');
  await sleep(seconds * 1000);
  thaw();
  process.off('SIGINT', thaw);
  return `freeze ${names} for ${seconds} s`;
}

/** Each connection to Postgres is a process of its own. */
function withChildren({ pid }: Supervised): (number | undefined)[] {
  const listed =
    process.platform === 'linux' && readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8');
  return [pid, ...((listed || '').match(/\d+/g) ?? []).map(Number)];
}

function signal(pid: number | undefined, name: NodeJS.Signals): void {
  try {
    if (pid) process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}
