import { Injectable } from '@nestjs/common';
import { type Count, rateLimited, Settings, SharedCounters } from '@playfield/service';
import { RateLimiterMemory } from 'rate-limiter-flexible';

const QUARTER_HOUR = 900;
const HOUR = 3_600;

const LIMITS = {
  passwordsForLoginFromAddress: { max: 10, seconds: QUARTER_HOUR, of: 'wrong passwords' },
  passwordsForLogin: { max: 100, seconds: HOUR, of: 'wrong passwords' },
  passwordsFromAddress: { max: 500, seconds: QUARTER_HOUR, of: 'wrong passwords from here' },
  codesForUser: { max: 10, seconds: QUARTER_HOUR, of: 'wrong codes' },
  challengesFromAddress: { max: 2_000, seconds: QUARTER_HOUR, of: 'challenges from here' },
  accountsFromAddress: { max: 2_000, seconds: HOUR, of: 'new accounts from here' },
  guestsFromAddress: { max: 10_000, seconds: HOUR, of: 'new guests from here' },
  mailsToRecipient: { max: 10, seconds: HOUR, of: 'mails to this address' },
  mailsFromAddress: { max: 500, seconds: HOUR, of: 'mails asked for from here' },
  exportsByUser: { max: 10, seconds: HOUR, of: 'exports' },
} as const;

/** The limits that an attempt counts against, each with whom it is counted for. */
export type Charges = Partial<Record<keyof typeof LIMITS, string>>;

/** Counts what is rare and costly one by one: in Redis, or in this replica while Redis is away. */
@Injectable()
export class Attempts {
  private readonly fallback = new RateLimiterMemory({ points: 0, duration: 1 });

  constructor(
    private readonly counters: SharedCounters,
    private readonly settings: Settings,
  ) {}

  /** Fails with `RATE_LIMITED` if the attempt is one too many, and then it does not count. */
  async take(charges: Charges): Promise<void> {
    const over = (await this.add(charges, 1)).find(({ total, max }) => total > max);
    if (!over) return;
    await this.add(charges, -1);
    throw rateLimited(`Too many ${over.of}`, over.msLeft);
  }

  /** Counts only wrong guesses. Each is counted first, so that racing ones cannot slip through. */
  async guess(charges: Charges, isRight: () => Promise<boolean>): Promise<boolean> {
    await this.take(charges);
    const right = await isRight();
    if (right) await this.add(charges, -1);
    return right;
  }

  private add(charges: Charges, amount: number): Promise<(Count & { max: number; of: string })[]> {
    const counted = this.settings.rateLimits ? Object.entries(charges) : [];
    return Promise.all(
      counted.map(async ([name, subject]) => {
        const limit = LIMITS[name as keyof Charges];
        return { ...limit, ...(await this.count(`${name}:${subject}`, amount, limit.seconds)) };
      }),
    );
  }

  private async count(name: string, amount: number, seconds: number): Promise<Count> {
    const shared = await this.counters.add(name, amount, seconds);
    if (shared) return shared;
    const own = await this.fallback.penalty(name, amount, { customDuration: seconds });
    return { total: own.consumedPoints, msLeft: own.msBeforeNext };
  }
}
