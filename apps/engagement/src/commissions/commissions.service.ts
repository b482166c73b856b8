import { Injectable } from '@nestjs/common';
import {
  type CommissionRuleFields,
  fromHundredths,
  type HierarchyPolicy,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import type { EntityManager } from 'typeorm';
import { standingOf, tiersOf } from '../affiliates/standing';
import { policyOf, relatives } from '../affiliates/tree';
import { eventKey } from '../game-events/counted-events';
import { type NewOrder, OrdersService } from '../orders/orders.service';
import { referralsOf } from '../referrals/referral-row';
import { money } from '../rewards/prize';
import { type Match, playersOf, type Reactor } from '../rules/rule';
import type { CommissionRow } from './commission-row';
import { type Sale, salesIn } from './sales';
import { type Earner, type Share, sharesOf } from './shares';

const COLUMNS = `id, affiliate_id, user_id, referral_id, rule_id, event_id, event_key, level,
  base_amount, rate, hundredths, currency_id, order_id`;

@Injectable()
export class CommissionsService implements Reactor<CommissionRuleFields> {
  constructor(
    private readonly clock: Clock,
    private readonly orders: OrdersService,
  ) {}

  async react(
    tx: EntityManager,
    gameId: number,
    matches: Match<CommissionRuleFields>[],
  ): Promise<void> {
    const sales = salesIn(matches, await referralsOf(tx, gameId, playersOf(matches)));
    if (sales.length === 0) return;
    const [tiers, policy] = [await tiersOf(tx, gameId), await policyOf(tx, gameId)];
    const shares: Share[] = [];
    for (const referrer of await affiliatesBehind(tx, gameId, sales)) {
      const own = sales.filter(({ referral }) => referral.referrer_id === referrer.user_id);
      const earners = [referrer, ...(await uplinesOf(tx, referrer, policy))];
      const standing = await standingOf(tx, gameId, referrer.user_id);
      shares.push(...sharesOf(own, { earners, standing, tiers, policy }));
    }
    await this.pay(tx, gameId, shares);
    await addRevenue(tx, gameId, sales);
  }

  /** Takes back what an event has earned, and gives how many commissions that were. */
  async reverse(tx: EntityManager, gameId: number, eventId: string): Promise<number> {
    const event = [gameId, eventKey(eventId)];
    await tx.query(
      `WITH sale AS (DELETE FROM referred_sales WHERE game_id = $1 AND event_key = $2 RETURNING *)
       UPDATE referrals SET revenue = revenue - amount FROM sale WHERE id = referral_id`,
      event,
    );
    const reversed = await rows<CommissionRow>(
      tx,
      `UPDATE commissions SET reversed_at = $3
       WHERE game_id = $1 AND event_key = $2 AND reversed_at IS NULL RETURNING *`,
      [...event, this.clock.now()],
    );
    const orders = reversed.map((row): NewOrder => ({
      ...orderFor(row),
      source_type: 'commission_reversal',
      reverses: row.order_id,
    }));
    return (await this.orders.place(tx, gameId, orders)).length;
  }

  private async pay(tx: EntityManager, gameId: number, shares: Share[]): Promise<void> {
    if (shares.length === 0) return;
    const orders = await this.orders.place(tx, gameId, shares.map(orderFor));
    const commissions = shares.map((share, index) => ({
      ...share,
      event_key: eventKey(share.event_id),
      order_id: orders[index]?.id,
    }));
    await tx.query(
      `INSERT INTO commissions (game_id, created_at, ${COLUMNS})
       SELECT $1, $2, ${COLUMNS} FROM jsonb_populate_recordset(NULL::commissions, $3)`,
      [gameId, this.clock.now(), JSON.stringify(commissions)],
    );
  }
}

function affiliatesBehind(tx: EntityManager, gameId: number, sales: Sale[]): Promise<Earner[]> {
  const referrers = sales.map(({ referral }) => referral.referrer_id);
  return rows(tx, 'SELECT * FROM affiliates WHERE game_id = $1 AND user_id = ANY ($2)', [
    gameId,
    referrers,
  ]);
}

async function uplinesOf(
  tx: EntityManager,
  { id }: Earner,
  policy: HierarchyPolicy | undefined,
): Promise<Earner[]> {
  return policy?.active ? relatives(tx, id, 'up', { limit: policy.max_depth - 1, offset: 0 }) : [];
}

async function addRevenue(tx: EntityManager, game_id: number, sales: Sale[]): Promise<void> {
  const added = sales.map(({ event, referral, revenue }) => ({
    game_id,
    event_key: eventKey(event.event_id),
    referral_id: referral.id,
    amount: revenue.toFixed(),
  }));
  await tx.query(
    `WITH sales AS (
       INSERT INTO referred_sales SELECT * FROM jsonb_populate_recordset(NULL::referred_sales, $1) RETURNING *
     )
     UPDATE referrals SET revenue = revenue + total
     FROM (SELECT referral_id, sum(amount) AS total FROM sales GROUP BY 1) sums WHERE id = referral_id`,
    [JSON.stringify(added)],
  );
}

function orderFor({
  id,
  user_id,
  rule_id,
  level,
  hundredths,
  currency_id,
}: Share | CommissionRow): NewOrder {
  return {
    ...money(currency_id, fromHundredths(hundredths)),
    user_id,
    source_type: 'commission',
    source_id: rule_id,
    metadata: { commission_id: id, level },
  };
}
