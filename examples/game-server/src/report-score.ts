import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, type Input, type Output, PlayfieldError } from '@playfield/sdk';

const ATTEMPTS = 60;

/** Outlasts a restart of the platform. The board keeps a player's best, so a repeat is harmless. */
export async function reportScore(
  platform: Client,
  score: Omit<Input<'leaderboard.submitScore'>, 'board'>,
): Promise<Output<'leaderboard.submitScore'>> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await platform.leaderboard.submitScore({ ...score, board: 'high-scores' });
    } catch (error) {
      const refused = error instanceof PlayfieldError && error.status < 500;
      if (refused || attempt === ATTEMPTS) throw error;
      await sleep(1000);
    }
  }
}
