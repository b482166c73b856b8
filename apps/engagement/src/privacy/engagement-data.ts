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

const SECTIONS = {
  orders: 'SELECT * FROM orders WHERE user_id = $1 ORDER BY seq',
  spins: 'SELECT * FROM spins WHERE user_id = $1 ORDER BY seq',
  redemptions: 'SELECT * FROM redemptions WHERE user_id = $1 ORDER BY seq',
  progress: `SELECT game_id, kind, id, state FROM progress JOIN definitions ON seq = rule_seq
    WHERE user_id = $1 ORDER BY seq`,
  referral_codes: 'SELECT * FROM referral_codes WHERE user_id = $1 ORDER BY game_id, code',
  referrals: `SELECT game_id, id, code, created_at, qualified_at, referee_id IS NOT DISTINCT FROM $1 AS was_referred
    FROM referrals WHERE referrer_id = $1 OR referee_id = $1 ORDER BY seq`,
  affiliates: 'SELECT * FROM affiliates WHERE user_id = $1 ORDER BY seq',
  commissions: `SELECT game_id, id, level, base_amount, rate, hundredths, currency_id, created_at, reversed_at
    FROM commissions WHERE user_id = $1 ORDER BY seq`,
  daily_plays:
    'SELECT game_id, day::text, plays FROM daily_players WHERE user_id = $1 ORDER BY 1, 2',
};

const OWN_TABLES = [
  'orders',
  'spins',
  'progress',
  'affiliates',
  'referral_codes',
  'commissions',
  'waiting_scores',
  'new_accounts',
];

/** What others' records and a game's totals rest on stays, under no one's name. */
const ERASURES = [
  ...OWN_TABLES.map((table) => `DELETE FROM ${table} WHERE user_id = $1`),
  'UPDATE redemptions SET user_id = NULL WHERE user_id = $1',
  'UPDATE referrals SET referrer_id = NULL, code = NULL WHERE referrer_id = $1',
  'UPDATE referrals SET referee_id = NULL WHERE referee_id = $1',
  'UPDATE daily_players SET user_id = (SELECT gen_random_uuid()) WHERE user_id = $1',
];

/** Text that a game wrote, in which it may have named the user. */
const MENTIONS = [
  ['game_event_batches', 'events'],
  ['game_event_batches', 'scores'],
  ['commissions', 'event_id'],
] as const;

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
      ...Object.fromEntries(
        Object.entries(SECTIONS).map(([name, sql]) => [name, sqlSection(db, sql)]),
      ),
    };
  }

  async erase(userId: string, tx: EntityManager): Promise<void> {
    for (const sql of ERASURES) await tx.query(sql, [userId]);
    await this.idempotency.erase(userId, tx);
    for (const [table, column] of MENTIONS) {
      await tx.query(
        `UPDATE ${table} SET ${column} = replace(${column}, $1, $2) WHERE strpos(${column}, $1) > 0`,
        [userId, ERASED_USER_ID],
      );
    }
  }

  private async gameEvents(userId: string, after: string = '0,0,0'): Promise<ExportPage> {
    const found = await rows<EventRow>(
      this.db,
      `SELECT json_build_array(game_id, id, place) AS position,
              json_build_object('game_id', game_id, 'event_type', event_type,
                                'timestamp', event -> 1, 'attributes', event -> 2) AS record
       FROM game_event_batches, events_in(events, scores)
       WHERE (game_id, id) >= ($2, $3) AND (game_id, id, place) > ($2, $3, $4)
         AND strpos(coalesce(scores, events), $1) > 0 AND event ->> 0 = $1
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
