import { setTimeout as sleep } from 'node:timers/promises';
import type { Readiness } from '@playfield/contracts';

const CHECK_TIMEOUT_MS = 2_000;

/** Passes unless it throws, hangs or returns false. */
type Check = () => unknown;

/** What a service needs in order to serve. */
export class Health {
  private readonly checks = new Map<string, Check>();

  dependsOn(name: string, check: Check): void {
    this.checks.set(name, check);
  }

  async readiness(): Promise<Readiness> {
    const results = await Promise.all(
      [...this.checks].map(async ([name, check]) => [name, await passes(check)] as const),
    );
    return { ready: results.every(([, passed]) => passed), checks: Object.fromEntries(results) };
  }
}

async function passes(check: Check): Promise<boolean> {
  try {
    return (
      (await Promise.race([check(), sleep(CHECK_TIMEOUT_MS, false, { ref: false })])) !== false
    );
  } catch {
    return false;
  }
}
