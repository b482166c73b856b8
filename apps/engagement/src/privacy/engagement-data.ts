import { Injectable } from '@nestjs/common';
import { ERASED_USER_ID } from '@playfield/contracts';
import { rows } from '@playfield/database';
import {
  type ExportPage,
  fittingPage,
  Idempotency,
  type PersonalData,
  sqlSection,
} from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

const PAGE_EVENTS = 1_000;

interface EventRow {
  /** The game, the batch and the place in it. */
  readonly position: [number, number, number];
  readonly record: object;
}

/** Events lie in batches with no index by player, so both duties read through all of them. */
@Injectable()
export class EngagementData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    private readonly db: DataSource,
    private readonly idempotency: Idempotency,
  ) {
    this.sections = {
      game_events: (userId, after) => this.gameEvents(userId, after),
      orders: sqlSection(db, 'SELECT * FROM orders WHERE user_id = $1 ORDER BY seq'),
      spins: sqlSection(db, 'SELECT * FROM spins WHERE user_id = $1 ORDER BY seq'),
    };
  }

  /** The events stay under no one's name, so that a game's totals and its events' ids hold. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    for (const table of ['orders', 'spins'])
      await tx.query(`DELETE FROM ${table} WHERE user_id = $1`, [userId]);
    await this.idempotency.erase(userId, tx);
    await tx.query(
      'UPDATE game_event_batches SET events = replace(events, $1, $2) WHERE strpos(events, $1) > 0',
      [userId, ERASED_USER_ID],
    );
  }

  private async gameEvents(userId: string, after: string = '0,0,0'): Promise<ExportPage> {
    const found = await rows<EventRow>(
      this.db,
      `SELECT json_build_array(game_id, id, place) AS position,
              json_build_object('game_id', game_id, 'event_type', event_type,
                                'timestamp', event -> 1, 'attributes', event -> 2) AS record
       FROM game_event_batches, json_array_elements(events::json) WITH ORDINALITY AS e (event, place)
       WHERE (game_id, id) >= ($2, $3) AND (game_id, id, place) > ($2, $3, $4)
         AND strpos(events, $1) > 0 AND event ->> 0 = $1
       ORDER BY game_id, id, place LIMIT $5`,
      [userId, ...after.split(','), PAGE_EVENTS + 1],
    );
    const page = fittingPage(found.slice(0, PAGE_EVENTS));
    return {
      records: page.map(({ record }) => record),
      next: page.length < found.length ? page.at(-1)?.position.join() : undefined,
    };
  }
}
