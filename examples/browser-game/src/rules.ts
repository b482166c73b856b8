// The whole game, with no screen and no clock. The same seed and hops always give the same
// score, so the server can replay a run instead of believing what a player says they scored.

export const TICKS_PER_SECOND = 60;
export const RUN_TICKS = 60 * TICKS_PER_SECOND;
export const SHIELDS = 3;

const GATES = 240;
const EASY_GATES = 3;
const FIRST_SPEED = 1.9;
const LAST_SPEED = 4.4;

/** The inner orbit or the outer one. */
export type Lane = 0 | 1;

/** A place on the way, with a star in one lane and perhaps a mine in the other. */
export interface Gate {
  readonly star: Lane;
  readonly mined: boolean;
}

export type Outcome = 'star' | 'miss' | 'mine';

export class Run {
  readonly gates: readonly Gate[];
  /** The ticks before which the player hopped: all that the server needs to replay the run. */
  readonly hops: number[] = [];
  tick = 0;
  /** How far the ship has flown. Gate `n` is at position `n`. */
  position = -2.5;
  lane: Lane = 1;
  shields = SHIELDS;
  streak = 0;
  score = 0;

  constructor(seed: number) {
    const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
    this.gates = Array.from({ length: GATES }, (_, index) =>
      index < EASY_GATES
        ? { star: 1, mined: false }
        : { star: random() < 0.5 ? 0 : 1, mined: random() < 0.55 },
    );
  }

  get over(): boolean {
    return this.shields === 0 || this.tick >= RUN_TICKS;
  }

  /** Every five stars in a row raise it, up to 5. */
  get multiplier(): number {
    return Math.min(5, 1 + Math.floor(this.streak / 5));
  }

  hop(): void {
    if (this.hops.at(-1) === this.tick) return;
    this.hops.push(this.tick);
    this.lane = this.lane === 0 ? 1 : 0;
  }

  /** Flies one tick on, and says what happened if a gate was passed. */
  step(): Outcome | undefined {
    const next = Math.floor(this.position) + 1;
    const speed = FIRST_SPEED + ((LAST_SPEED - FIRST_SPEED) * this.tick++) / RUN_TICKS;
    this.position += speed / TICKS_PER_SECOND;
    const gate = this.gates[next];
    if (!gate || this.position < next) return undefined;

    if (gate.star === this.lane) {
      this.score += 10 * this.multiplier;
      this.streak++;
      return 'star';
    }
    this.streak = 0;
    if (gate.mined) this.shields--;
    return gate.mined ? 'mine' : 'miss';
  }
}

/** Plays a run to its end from a record of its hops. */
export function replay(seed: number, hops: readonly number[]): Run {
  const run = new Run(seed);
  const hopTicks = new Set(hops);
  while (!run.over) {
    if (hopTicks.has(run.tick)) run.hop();
    run.step();
  }
  return run;
}
