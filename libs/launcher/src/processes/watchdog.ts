import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE_MS = 5_000;
const STRIKES = 3;

/** Kills the child once it is found stuck three times in a row. It ends with the child. */
export async function killWhenStuck(
  child: ChildProcess,
  isStuck: () => Promise<boolean>,
  pauseMs: number = PAUSE_MS,
): Promise<void> {
  for (let strikes = 0; strikes < STRIKES; strikes = (await isStuck()) ? strikes + 1 : 0) {
    if (strikes === 0) await sleep(pauseMs, undefined, { ref: false });
    if (child.exitCode !== null || child.signalCode !== null) return;
  }
  child.kill('SIGKILL');
}
