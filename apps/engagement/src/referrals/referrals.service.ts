import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type AffiliateStatus,
  DomainError,
  type Earnings,
  fieldError,
  type getReferralEarnings,
  type Output,
  type Referral,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows, transactionWithRetry } from '@playfield/database';
import { Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Newcomers } from '../game-events/newcomers';
import type { Player } from '../tenants/tenants';
import type { CodeRow } from './codes';
import { presentReferral, type ReferralRow, referralsOf } from './referral-row';

@Injectable()
export class ReferralsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly newcomers: Newcomers,
  ) {}

  apply(referee: Player, code: string): Promise<Referral> {
    const gameId = referee.game.id;
    return transactionWithRetry(this.db, async (tx) => {
      // One at a time in a game: two referrals, each harmless alone, can close a loop together.
      await lock(tx, `referrals:${gameId}`);
      const { user_id: referrer } = await useCode(tx, gameId, code);
      await checkMayRefer(tx, referrer, referee);
      const referral = await onlyRow<ReferralRow>(
        tx,
        `INSERT INTO referrals (id, game_id, referrer_id, referee_id, code, created_at)
         VALUES ($1, $2, $3, $4, $5, $6) RETURNING *`,
        [randomUUID(), gameId, referrer, referee.id, code, this.clock.now()],
      );
      // A campaign that asks only for a new account pays here.
      await this.newcomers.greet(tx, gameId, referee.id);
      return presentReferral(
        (await referralsOf(tx, gameId, [referee.id])).get(referee.id) ?? referral,
      );
    });
  }

  async earnings({ game, id }: Player): Promise<Output<typeof getReferralEarnings>> {
    const counts = await onlyRow<{ referrals: number; qualified_referrals: number }>(
      this.db,
      `SELECT count(*) AS referrals, count(qualified_at) AS qualified_referrals
       FROM referrals WHERE referrer_id = $1 AND game_id = $2`,
      [id, game.id],
    );
    const earnings = await rows<Earnings[number]>(
      this.db,
      `SELECT payload ->> 'currency' AS currency, sum((payload ->> 'amount')::numeric(20, 2))::float8 AS amount
       FROM orders WHERE user_id = $1 AND game_id = $2 AND source_type = 'referral'
         AND reward_type = 'currency' AND status <> 'failed' GROUP BY 1 ORDER BY 1`,
      [id, game.id],
    );
    const own = (await referralsOf(this.db, game.id, [id])).get(id);
    return { ...counts, referred_by: own ? presentReferral(own) : null, earnings };
  }
}

async function useCode(tx: EntityManager, gameId: number, code: string): Promise<CodeRow> {
  const found = await firstRow<CodeRow & { status: AffiliateStatus | null }>(
    tx,
    `SELECT *, (SELECT status FROM affiliates WHERE id = affiliate_id)
     FROM referral_codes WHERE game_id = $1 AND code = $2 FOR UPDATE`,
    [gameId, code],
  );
  if (!found) throw fieldError('NOT_FOUND', 'code', `The game has no referral code ${code}.`);
  if ((found.status ?? 'active') !== 'active')
    throw fieldError('NOT_ACTIVE', 'code', 'This code is not active.');
  if (found.usage_count === found.usage_limit)
    throw fieldError('LIMIT_REACHED', 'code', 'This code has reached its usage limit.');
  await tx.query(
    'UPDATE referral_codes SET usage_count = usage_count + 1 WHERE game_id = $1 AND code = $2',
    [gameId, code],
  );
  return found;
}

async function checkMayRefer(
  tx: EntityManager,
  referrer: string,
  { game, id }: Player,
): Promise<void> {
  if (referrer === id)
    throw fieldError('INVALID_INPUT', 'code', 'Players cannot use their own referral code.');
  if ((await referralsOf(tx, game.id, [id])).size > 0)
    throw new DomainError('CONFLICT', 'This player already has a referrer.');
  const loops = await firstRow(
    tx,
    `WITH RECURSIVE above (player) AS (
       SELECT $2::text UNION
       SELECT referrer_id FROM referrals JOIN above ON referee_id = player WHERE game_id = $1
     ) SELECT true FROM above WHERE player = $3`,
    [game.id, referrer, id],
  );
  if (loops)
    throw fieldError(
      'CONFLICT',
      'code',
      "This code's owner came through this player, and referrals cannot form a loop.",
    );
}
