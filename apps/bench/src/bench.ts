import type { Environment } from '@playfield/service';
import { startTestPlatform, type TestPlatform } from '@playfield/testing';

export interface Options {
  readonly only?: RegExp;
  readonly connections: readonly number[];
  readonly seconds: number;
  readonly rounds: number;
  readonly peer?: string;
}

export type Suite = (bench: Bench) => Promise<void>;

/** One run of a suite: its options, and whatever it has started. */
export class Bench {
  private readonly cleanUps: (() => Promise<unknown>)[] = [];

  constructor(readonly options: Options) {}

  /** A platform as it runs in production, but for its rate limits. */
  async platform(mode: 'separate' | 'compact', settings: Environment = {}): Promise<TestPlatform> {
    const platform = await startTestPlatform({
      PLAYFIELD_CHECK_REPLIES: 'off',
      PLAYFIELD_RATE_LIMITS: 'off',
      PLAYFIELD_COMPACT: mode === 'compact' ? 'on' : 'off',
      ...settings,
    });
    this.afterwards(() => platform.stop());
    return platform;
  }

  afterwards(cleanUp: () => Promise<unknown>): void {
    this.cleanUps.unshift(cleanUp);
  }

  async stop(): Promise<void> {
    for (const cleanUp of this.cleanUps.splice(0)) await cleanUp().catch(console.error);
  }
}
