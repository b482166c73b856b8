import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { markKeysUsed, systemCaller } from '@playfield/contracts';
import { Bus, Loop } from '@playfield/messaging';

const REPORT_MS = 5_000;

/** Notes which API keys are in use, and tells auth every few seconds. */
@Injectable()
export class KeyUsage implements OnModuleInit, OnModuleDestroy {
  private used = new Set<number>();
  // While auth is away the keys stay noted, and the feed of revocations logs the outage.
  private readonly loop = new Loop(
    REPORT_MS,
    () => this.report(),
    () => undefined,
  );

  constructor(private readonly bus: Bus) {}

  onModuleInit(): void {
    this.loop.start();
  }

  async onModuleDestroy(): Promise<void> {
    await this.loop.stop();
    await this.report().catch(() => undefined);
  }

  note(keyId: number): void {
    this.used.add(keyId);
  }

  private async report(): Promise<void> {
    if (this.used.size === 0) return;
    const ids = [...this.used];
    this.used = new Set();
    try {
      await this.bus.call(markKeysUsed, { ids }, systemCaller());
    } catch (error) {
      for (const id of ids) this.used.add(id);
      throw error;
    }
  }
}
