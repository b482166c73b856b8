import { Injectable } from '@nestjs/common';
import { Clock } from '@playfield/service';
import type { Answer, Call, Refusal } from './calls';
import { CALLS_LUA } from './calls.lua';
import { gameKeys } from './keys';
import type { LiveWindow } from './live-window';
import { RankStore } from './rank-store';

/** How many entries one run of the script may touch before another is begun. */
const BATCH_WEIGHT = 5_000;
/** A full batch leaves at once, so that Redis works on it while this process goes on. */
const CALLS_PER_BATCH = 32;

type Outcome = Answer | Refusal;

interface Waiter {
  readonly resolve: (outcome: Outcome) => void;
  readonly reject: (error: unknown) => void;
}

interface Batch {
  readonly windows: Map<LiveWindow, number>;
  readonly calls: string[];
  readonly waiters: Waiter[];
  /** The slices asked for since the last write. Callers who ask for the same one share it. */
  readonly slices: Map<string, Promise<Outcome>>;
  weight: number;
}

/** Sends each game's calls of one event-loop turn to Redis as a single run of the script. */
@Injectable()
export class CallBatcher {
  /** The games that this replica has written to since their journals were last flushed. */
  readonly unflushed = new Set<number>();
  /** How far each game's journal is known to have come. A game is served only once it is here. */
  private readonly sequences = new Map<number, number>();
  private readonly batches = new Map<number, Batch>();

  constructor(
    private readonly clock: Clock,
    private readonly store: RankStore,
  ) {
    store.onInterruption(() => this.sequences.clear());
  }

  /** Call it once Redis has been found to have all that Postgres has of a game. */
  trust(gameId: number, sequence: number): void {
    this.sequences.set(gameId, sequence);
  }

  send(gameId: number, windows: readonly LiveWindow[], call: Call): Promise<Outcome> {
    const batch = this.batches.get(gameId) ?? this.begin(gameId);
    const indexes = windows.map((window) => indexOf(batch.windows, window));
    const json = `{"windows":[${indexes.join()}],${JSON.stringify(call).slice(1)}`;
    const shared = call.kind === 'slice' && batch.slices.get(json);
    if (shared) return shared;

    batch.calls.push(json);
    const outcome = new Promise<Outcome>((resolve, reject) => {
      batch.waiters.push({ resolve, reject });
    });
    if (call.kind === 'slice') batch.slices.set(json, outcome);
    else if (call.kind !== 'lookUp' && batch.slices.size > 0) batch.slices.clear();
    batch.weight += call.kind === 'slice' ? call.size : call.users.length * windows.length;
    if (batch.weight > BATCH_WEIGHT || batch.calls.length >= CALLS_PER_BATCH)
      this.dispatch(gameId, batch);
    return outcome;
  }

  private begin(gameId: number): Batch {
    const batch: Batch = {
      windows: new Map(),
      calls: [],
      waiters: [],
      slices: new Map(),
      weight: 0,
    };
    this.batches.set(gameId, batch);
    setImmediate(() => this.dispatch(gameId, batch));
    return batch;
  }

  private dispatch(gameId: number, batch: Batch): void {
    if (this.batches.get(gameId) !== batch) return;
    this.batches.delete(gameId);
    this.run(gameId, batch).then(
      (outcomes) => batch.waiters.forEach(({ resolve }, at) => resolve(outcomes[at] ?? 'cold')),
      (error: unknown) => batch.waiters.forEach(({ reject }) => reject(error)),
    );
  }

  /** Gives no outcomes if Redis has to be checked against Postgres first. */
  private async run(gameId: number, batch: Batch): Promise<Outcome[]> {
    const known = this.sequences.get(gameId);
    if (known === undefined) return [];
    const windows = [...batch.windows.keys()];
    const reply = await this.store.run<[sequence: number, outcomes: string] | null>(
      CALLS_LUA,
      [...gameKeys(gameId), ...windows.flatMap(({ keys }) => keys)],
      [
        this.clock.now().getTime(),
        known,
        `[${windows.map(({ stamp }) => stamp).join()}]`,
        `[${batch.calls.join()}]`,
      ],
    );
    if (!reply) return [];
    const [sequence, outcomes] = reply;
    if (sequence > known) {
      this.unflushed.add(gameId);
      if (this.sequences.has(gameId)) this.sequences.set(gameId, sequence);
    }
    return JSON.parse(outcomes) as Outcome[];
  }
}

/** Lua counts from 1. */
function indexOf(windows: Map<LiveWindow, number>, window: LiveWindow): number {
  let index = windows.get(window);
  if (!index) windows.set(window, (index = windows.size + 1));
  return index;
}
