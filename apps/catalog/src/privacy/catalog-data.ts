import { Injectable } from '@nestjs/common';
import { type Caller, ERASED_USER_ID } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Idempotency, type PersonalData, sqlSections } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { ContentRecord } from '../contents/content.entity';
import { DeletionService, wipeWhere } from '../contents/deletion.service';
import { isWork } from '../visibility/viewer';

const EXPORTS: Readonly<Record<string, string>> = {
  contents: 'SELECT * FROM contents WHERE user_id = $1 AND deleted_at IS NULL ORDER BY id',
  revisions: 'SELECT * FROM revisions WHERE user_id = $1 ORDER BY id',
  downloads: 'SELECT content_id, counted_at FROM recent_downloads WHERE downloader = $1 ORDER BY 1',
  reports: `
    SELECT id, content_id, reason, description, status, created_at, resolved_at
    FROM reports WHERE user_id = $1 ORDER BY id`,
  moderation_of_contents: `
    SELECT content_id, revision_id, action, penalty, asset_delete, rejection_reason, a.description, a.created_at
    FROM moderator_actions a JOIN contents c ON c.id = content_id
    WHERE c.user_id = $1 AND action <> 'forward' ORDER BY a.id`,
  moderator_actions: 'SELECT * FROM moderator_actions WHERE user_id = $1 ORDER BY id',
  track_user: 'SELECT id, created_at FROM track_users WHERE user_id = $1',
  co_authored: 'SELECT * FROM co_authors WHERE user_id = $1 ORDER BY content_id',
  favorites: 'SELECT * FROM favorites WHERE user_id = $1 ORDER BY id',
  votes: 'SELECT * FROM votes WHERE user_id = $1 ORDER BY id',
  ownerships: 'SELECT * FROM ownerships WHERE user_id = $1 ORDER BY id',
  trades: 'SELECT * FROM trades WHERE $1 IN (from_user_id, to_user_id) ORDER BY id',
  wallet_entries: `
    SELECT game_id, code AS currency, transfers.kind, amount / 100.0 AS amount,
      entries.balance / 100.0 AS balance, content_id, memo, created_at
    FROM accounts JOIN currencies ON currencies.id = currency_id
    JOIN entries ON account_id = accounts.id JOIN transfers ON transfers.id = transfer_id
    WHERE holder = $1 ORDER BY entries.id`,
};

/** The columns that name a user in rows that stay. */
const SIGNATURES: Readonly<Record<string, string[]>> = {
  contents: ['user_id', 'created_by', 'updated_by'],
  revisions: ['user_id'],
  reports: ['user_id', 'moderator_id'],
  moderator_actions: ['user_id'],
  action_bans: ['user_id'],
  prices: ['created_by', 'updated_by'],
  ownerships: ['user_id', 'created_by', 'updated_by'],
  trades: ['from_user_id', 'to_user_id'],
  licenses: ['created_by'],
  gamemodes: ['created_by'],
};

/** The user's own content, and that to which they added a revision. */
const THEIRS = `content_id IN (
  SELECT id FROM contents WHERE user_id = $1 UNION SELECT content_id FROM revisions WHERE user_id = $1
)`;

const OWN_TRANSFERS = `SELECT transfer_id FROM accounts JOIN entries ON account_id = accounts.id WHERE holder = $1`;

const REMOVALS = [
  'DELETE FROM recent_downloads WHERE downloader = $1',
  // Reports and decisions stay on record, without the words that could name the user.
  `UPDATE reports SET reason = '', description = '', notes = NULL WHERE user_id = $1`,
  `UPDATE reports SET reason = '', description = '', notes = NULL WHERE status <> 'open' AND ${THEIRS}`,
  `UPDATE moderator_actions SET description = NULL WHERE ${THEIRS}`,
  'DELETE FROM track_users WHERE user_id = $1',
  'DELETE FROM co_authors WHERE user_id = $1',
  'DELETE FROM relations WHERE $1 IN (user_id, other_id)',
  `WITH gone AS (DELETE FROM favorites WHERE user_id = $1 RETURNING content_id)
   UPDATE contents SET favorites = favorites - 1 FROM gone WHERE id = content_id`,
  `WITH gone AS (DELETE FROM votes WHERE user_id = $1 RETURNING content_id, vote)
   UPDATE contents SET up_votes = up_votes - (vote = 'up')::integer, down_votes = down_votes - (vote = 'down')::integer
   FROM gone WHERE id = content_id`,
  `UPDATE trades SET answer = 'cancelled' WHERE $1 IN (from_user_id, to_user_id) AND answer IS NULL`,
  'UPDATE ownerships SET ended_at = now() WHERE user_id = $1 AND ended_at IS NULL',
  'UPDATE contents SET onsale = false WHERE user_id = $1',
  // The accounts stay under no name, with their balances, so that the ledger still sums to zero.
  `UPDATE transfers SET memo = NULL WHERE memo IS NOT NULL AND id IN (${OWN_TRANSFERS})`,
  // The answer that is kept for a retry of a grant repeats its memo.
  `UPDATE idempotent_calls SET answer = jsonb_set(answer::jsonb, '{memo}', 'null')::json
   WHERE answer ->> 'memo' IS NOT NULL AND (answer ->> 'transfer_id')::bigint IN (${OWN_TRANSFERS})`,
  `UPDATE accounts SET holder = 'erased:' || gen_random_uuid() WHERE holder = $1`,
];

@Injectable()
export class CatalogData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    db: DataSource,
    private readonly deletion: DeletionService,
    private readonly idempotency: Idempotency,
  ) {
    this.sections = sqlSections(db, EXPORTS);
  }

  async erase(userId: string, tx: EntityManager, caller: Caller): Promise<void> {
    await this.deleteWhatOthersDoNotNeed(userId, tx, caller);
    for (const sql of REMOVALS) await tx.query(sql, [userId]);
    for (const [table, columns] of Object.entries(SIGNATURES)) {
      const anonymous = columns.map(
        (column) => `${column} = CASE ${column} WHEN $1 THEN $2 ELSE ${column} END`,
      );
      await tx.query(
        `UPDATE ${table} SET ${anonymous.join()} WHERE $1::uuid IN (${columns.join()})`,
        [userId, ERASED_USER_ID],
      );
    }
    await this.idempotency.erase(userId, tx);
  }

  /** Games and public works stay without an author: others' scores, copies and mods hang on them. */
  private async deleteWhatOthersDoNotNeed(
    userId: string,
    tx: EntityManager,
    caller: Caller,
  ): Promise<void> {
    await wipeWhere(tx, `user_id = $1 AND NOT ${isWork('contents')}`, userId);
    const unshared = await rows<ContentRecord>(
      tx,
      `SELECT * FROM contents c
       WHERE user_id = $1 AND deleted_at IS NULL AND type <> 'game'
         AND (NOT published OR privacy IN ('private', 'friends'))
         AND NOT EXISTS (SELECT FROM co_authors WHERE content_id = c.id)
         AND NOT EXISTS (SELECT FROM ownerships WHERE content_id = c.id AND user_id <> $1 AND ended_at IS NULL)`,
      [userId],
    );
    for (const work of unshared) await this.deletion.wipe(tx, work, caller);
  }
}
