import { SetMetadata } from '@nestjs/common';

export const REPEAT_SECONDS = 'playfield:repeat-seconds';

/**
 * Runs a method at boot and then with this pause between runs, or at once again if it returns
 * true. Every replica runs it, so it claims its work through Postgres, by what is due rather
 * than by what has come due since the last run.
 */
export function Every(seconds: number): MethodDecorator {
  return SetMetadata(REPEAT_SECONDS, seconds);
}
