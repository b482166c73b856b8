import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type GameEvent,
  type Input,
  type listGameEvents,
  longId,
  type Page,
  readCursor,
  resolveGame,
  toPage,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus, type Delivery } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource } from 'typeorm';
import { z } from 'zod';

const KEEP_SECONDS = 90 * 86_400;

export type StoredEvent = [userId: string, timestamp: string, attributes: Record<string, unknown>];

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
  ) {}

  async record(
    gameId: number,
    type: string,
    events: StoredEvent[],
    { tx, eventId }: Delivery,
  ): Promise<void> {
    await tx.query(
      'INSERT INTO game_event_batches (game_id, source_id, event_type, events) VALUES ($1, $2, $3, $4)',
      [gameId, eventId, type, JSON.stringify(events)],
    );
  }

  async list(input: Input<typeof listGameEvents>, caller: Caller): Promise<Page<GameEvent>> {
    const game = await this.bus.call(resolveGame, { game: input.game, to: 'manage' }, caller);
    const [batchId, place] = readCursor(input.cursor, position) ?? [Number.MAX_SAFE_INTEGER, 1];
    const events = await rows<EventRow>(
      this.db,
      `SELECT id AS batch_id, place, source_id, event_type, event
       FROM game_event_batches, json_array_elements(events::json) WITH ORDINALITY AS e (event, place)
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
}

function present({ source_id, place, event_type, event }: EventRow): GameEvent {
  const [user_id, timestamp, attributes] = event;
  return { event_id: `${source_id}:${place}`, event_type, user_id, timestamp, attributes };
}
