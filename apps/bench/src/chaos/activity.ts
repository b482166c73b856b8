import type { Client } from '@playfield/sdk';
import type { Site } from '@playfield/testing';
import type { Clients } from './clients';
import type { Random } from './random';

/** What an activity is given. `admin` is also the game's author. */
export interface Scene {
  readonly site: Site;
  readonly clients: Clients;
  readonly random: Random;
  readonly game: string;
  readonly admin: Client;
  readonly backend: Client;
}

/** One kind of use, with the client's own record of what it was told. */
export interface Activity {
  /** Does it once, through any fault. */
  step(turn: number): Promise<void>;
  /** Gives each difference between the record and what the platform shows. */
  check(): Promise<string[]>;
  /** Loses or doubles something behind the record's back, to show that `check` would see it. */
  plant(): Promise<unknown>;
  stop?(): Promise<void>;
}

export function differences(what: string, shown: unknown, recorded: unknown): string[] {
  const [found, expected] = [JSON.stringify(shown), JSON.stringify(recorded)];
  return found === expected
    ? []
    : [`${what}: ${found?.slice(0, 200)}, not ${expected?.slice(0, 200)}`];
}
