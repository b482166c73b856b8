import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type Caller,
  foldPlayerId,
  type GameEvent,
  type Input,
  type listGameEvents,
  longId,
  type Page,
  type Payload,
  readCursor,
  resolveGame,
  type scoresRecorded,
  toPage,
} from '@playfield/contracts';
import { preparedRows, rows } from '@playfield/database';
import { Bus, type Delivery } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { z } from 'zod';
import { RuleEngine } from '../rules/rule-engine';
import { COUNT_PLAYS } from '../stats/tallies';
import { countOnce } from './counted-events';

const KEEP_SECONDS = 90 * 86_400;

export type StoredEvent = [
  userId: string,
  timestamp: string,
  attributes: Record<string, unknown>,
  eventId?: string,
];

interface EventRow {
  readonly batch_id: number;
  readonly place: number;
  readonly source_id: string;
  readonly event_type: string;
  readonly event: StoredEvent;
}

const position = z.tuple([longId, longId]);

/** The record of what players did in each game. */
@Injectable()
export class GameEventsService {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly rules: RuleEngine,
  ) {}

  /**
   * For what the platform delivers once anyway. Where no rule listens this is one statement,
   * which also tells whether the game listens to `registered`.
   */
  async record(
    gameId: number,
    event_type: string,
    events: StoredEvent[],
    delivery: Delivery,
  ): Promise<{ greets: boolean }> {
    const heard = await append(delivery.tx, gameId, delivery.eventId, event_type, events);
    if (heard.includes(event_type)) await this.runRules(gameId, event_type, events, delivery);
    return { greets: heard.includes('registered') };
  }

  /** The same for scores, which become single events only where a rule listens. */
  async recordScores(
    { game_id, board, runs }: Payload<typeof scoresRecorded>,
    delivery: Delivery,
  ): Promise<void> {
    const type = 'score_submitted';
    const heard = await append(delivery.tx, game_id, delivery.eventId, type, [], { board, runs });
    if (!heard.includes(type)) return;
    const events = runs.flatMap(({ at, user_ids, scores }) =>
      user_ids.map((user_id, index): StoredEvent => [user_id, at, { board, score: scores[index] }]),
    );
    await this.runRules(game_id, type, events, delivery);
  }

  /** For events with ids of their own. Gives those that had not come before. */
  async accept(tx: EntityManager, gameId: number, events: GameEvent[]): Promise<GameEvent[]> {
    const fresh = await countOnce(tx, gameId, events);
    const heard: string[] = [];
    for (const type of new Set(fresh.map(({ event_type }) => event_type))) {
      const batch = fresh
        .filter(({ event_type }) => event_type === type)
        .map((event): StoredEvent => [
          event.user_id,
          event.timestamp,
          event.attributes,
          event.event_id,
        ]);
      heard.push(...(await append(tx, gameId, randomUUID(), type, batch)));
    }
    if (heard.length > 0) await this.rules.run(tx, gameId, fresh);
    return fresh;
  }

  async list(input: Input<typeof listGameEvents>, caller: Caller): Promise<Page<GameEvent>> {
    const game = await this.bus.call(resolveGame, { game: input.game, to: 'manage' }, caller);
    const [batchId, place] = readCursor(input.cursor, position) ?? [Number.MAX_SAFE_INTEGER, 1];
    const events = await rows<EventRow>(
      this.db,
      `SELECT id AS batch_id, place, source_id, event_type, event
       FROM game_event_batches, events_in(events, scores)
       WHERE game_id = $1 AND id <= $2 AND (id < $2 OR place < $3)
       ORDER BY id DESC, place DESC LIMIT $4`,
      [game.id, batchId, place, input.limit + 1],
    );
    return toPage(events, input.limit, (row) => [row.batch_id, row.place], present);
  }

  @Every(3_600)
  async pruneOld(): Promise<void> {
    await this.db.query('DELETE FROM game_event_batches WHERE recorded_at < $1', [
      this.clock.after(-KEEP_SECONDS),
    ]);
  }

  private async runRules(
    gameId: number,
    event_type: string,
    events: StoredEvent[],
    { tx, eventId: source_id }: Delivery,
  ): Promise<void> {
    const whole = events.map((event, index) =>
      present({ source_id, place: index + 1, event_type, event }),
    );
    await this.rules.run(
      tx,
      gameId,
      whole.map((event) => ({ ...event, user_id: foldPlayerId(event.user_id) })),
    );
  }
}

/** Stores a batch. Gives which of its type and `registered` the game's rules listen to. */
async function append(
  tx: EntityManager,
  gameId: number,
  sourceId: string,
  type: string,
  events: StoredEvent[],
  scores?: Omit<Payload<typeof scoresRecorded>, 'game_id'>,
): Promise<string[]> {
  const tally = type === 'joined' ? `, counted AS (${COUNT_PLAYS})` : '';
  const heard = await preparedRows<{ event_type: string }>(
    tx,
    `WITH stored AS (
       INSERT INTO game_event_batches (game_id, source_id, event_type, events, scores)
       VALUES ($1, $2, $3, $4, $5)
     )${tally}
     SELECT DISTINCT event_type FROM definitions WHERE game_id = $1 AND event_type IN ($3, 'registered')`,
    [gameId, sourceId, type, JSON.stringify(events), scores ? JSON.stringify(scores) : null],
  );
  return heard.map(({ event_type }) => event_type);
}

function present({ source_id, place, event_type, event }: Omit<EventRow, 'batch_id'>): GameEvent {
  const [user_id, timestamp, attributes, event_id = `${source_id}:${place}`] = event;
  return { event_id, event_type, user_id, timestamp, attributes };
}
