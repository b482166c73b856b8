import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { openRedis } from '@playfield/database';
import { Loop } from '@playfield/messaging';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { Log } from '../observability/log';
import { hashToken } from '../secrets/tokens';
import { required } from '../settings/read-settings';
import { Settings } from '../settings/settings';

const ANSWER_TIMEOUT_MS = 2_000;
const RECONNECT_MS = 1_000;

export interface Count {
  readonly total: number;
  /** Until the count starts over. */
  readonly msLeft: number;
}

/**
 * Counters in Redis that all replicas share. The process boots and runs without Redis, and a
 * count is then unknown. Names are hashed, since they may hold a login or an address.
 */
@Injectable()
export class SharedCounters implements OnModuleInit, OnModuleDestroy {
  private redis?: Awaited<ReturnType<typeof openRedis>>;
  private limiter?: RateLimiterRedis;
  private readonly url: string;
  private readonly connecting: Loop;
  private answering = true;

  constructor(
    private readonly log: Log,
    settings: Settings,
  ) {
    this.url = required(settings, 'redisUrl');
    this.connecting = new Loop(
      RECONNECT_MS,
      () => this.connect(),
      (error) => this.lost(error),
    );
  }

  async onModuleInit(): Promise<void> {
    await this.connect().catch((error: unknown) => this.lost(error));
    this.connecting.start();
  }

  async onModuleDestroy(): Promise<void> {
    await this.connecting.stop();
    this.redis?.disconnect();
  }

  /** Adds to a count, which starts over so many seconds after its first addition. */
  async add(name: string, amount: number, seconds: number): Promise<Count | undefined> {
    if (!this.limiter) return undefined;
    try {
      const { consumedPoints, msBeforeNext } = await inTime(
        this.limiter.penalty(hashToken(name).slice(0, 32), amount, { customDuration: seconds }),
      );
      this.answering = true;
      return { total: consumedPoints, msLeft: msBeforeNext };
    } catch (error) {
      this.lost(error);
      return undefined;
    }
  }

  private async connect(): Promise<void> {
    if (this.redis) return;
    this.redis = await openRedis(this.url, (error) => this.lost(error));
    this.limiter = new RateLimiterRedis({
      storeClient: this.redis,
      keyPrefix: 'playfield:count',
      points: 0,
      duration: 1,
    });
  }

  private lost(err: unknown): void {
    if (this.answering) this.log.warn({ err }, 'Redis does not answer; limits count per replica');
    this.answering = false;
  }
}

function inTime<Answer>(answer: Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Command timed out')), ANSWER_TIMEOUT_MS);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
