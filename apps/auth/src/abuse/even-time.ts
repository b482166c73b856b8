import { setTimeout as sleep } from 'node:timers/promises';

const EVEN_MS = 200;

/** Answers no sooner for an account that is missing than for one that gives work. */
export async function inEvenTime<Result>(work: () => Promise<Result>): Promise<Result> {
  const pause = sleep(EVEN_MS);
  try {
    return await work();
  } finally {
    await pause;
  }
}
