import { ISOLATED_SUFFIX, locateVersion, validate } from '@playfield/contracts';
import type { Version } from './play-passes';

const STEP = new RegExp(`^(\\d+)(?:${ISOLATED_SUFFIX})?(?:~(.*))?$`);

export interface GameAddress {
  readonly version: Version;
  readonly pass?: string;
}

/** Reads `/games/{game}/{step}/`, whose step is a version's number and what may follow it. */
export function gameAddress(game: string | undefined, step: string = ''): GameAddress {
  const [, number, pass] = STEP.exec(step) ?? [];
  return {
    version: validate(locateVersion.input, { game, version: Number(number ?? step) }),
    pass,
  };
}
