import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type CommissionRuleFields,
  fromHundredths,
  type GameEvent,
  type HierarchyPolicy,
  MAX_AMOUNT,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Clock } from '@playfield/service';
import type Big from 'big.js';
import type { EntityManager } from 'typeorm';
import type { AccountRow } from '../affiliates/account';
import { standingOf, type Tier, tiersOf } from '../affiliates/standing';
import { policyOf, relatives } from '../affiliates/tree';
import type { Definition } from '../definitions/definition';
import { eventKey } from '../game-events/counted-events';
import { type NewOrder, OrdersService } from '../orders/orders.service';
import { type ReferralRow, referralsOf } from '../referrals/referral-row';
import { money } from '../rewards/prize';
import { worth } from '../rules/attributes';
import { type Match, playersOf, type Reactor } from '../rules/rule';
import type { CommissionRow } from './commission-row';
import { ratesOf, shareOf } from './shares';

type Earner = Pick<AccountRow, 'id' | 'user_id' | 'status'>;
type Share = Pick<
  CommissionRow,
  'id' | 'user_id' | 'rule_id' | 'level' | 'hundredths' | 'currency_id'
>;

/** An event of a referred player, and what it is worth to each rule that it matches. */
interface Sale {
  readonly event: GameEvent;
  readonly referral: ReferralRow;
  readonly amounts: [rule: Definition<CommissionRuleFields>, amount: Big][];
}

interface Terms {
  readonly gameId: number;
  readonly tiers: Tier[];
  readonly policy: HierarchyPolicy | undefined;
}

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
    const terms = { gameId, tiers: await tiersOf(tx, gameId), policy: await policyOf(tx, gameId) };
    // One by one, since each sale can lift its affiliate into another tier for the next.
    for (const sale of sales) {
      await this.pay(tx, terms, sale);
      await addRevenue(tx, gameId, sale);
    }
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

  private async pay(
    tx: EntityManager,
    terms: Terms,
    { event, referral, amounts }: Sale,
  ): Promise<void> {
    const { gameId, tiers, policy } = terms;
    const earners = await earnersOf(tx, terms, referral);
    if (!earners[0]) return;
    const tier =
      tiers.length > 0 ? (await standingOf(tx, gameId, earners[0].user_id, tiers)).tier : null;

    const shares = amounts.flatMap(([{ id: rule_id, body }, amount]) =>
      ratesOf(body, tier?.commission_rate, policy).flatMap((rate, index) => {
        const [earner, hundredths] = [earners[index], shareOf(amount, rate)];
        // Nobody earns on their own spending.
        if (earner?.status !== 'active' || earner.user_id === event.user_id || hundredths === 0)
          return [];
        const whose = {
          id: randomUUID(),
          affiliate_id: earner.id,
          user_id: earner.user_id,
          level: index + 1,
        };
        return {
          ...whose,
          rule_id,
          base_amount: amount.toFixed(),
          rate,
          hundredths,
          currency_id: body.currency_id,
        };
      }),
    );
    const orders = await this.orders.place(tx, gameId, shares.map(orderFor));
    await tx.query(
      `INSERT INTO commissions (game_id, referral_id, event_id, event_key, created_at, id, affiliate_id,
         user_id, rule_id, level, base_amount, rate, hundredths, currency_id, order_id)
       SELECT $1, $2, $3, $4, $5, id, affiliate_id,
         user_id, rule_id, level, base_amount, rate, hundredths, currency_id, order_id
       FROM jsonb_populate_recordset(NULL::commissions, $6)`,
      [
        gameId,
        referral.id,
        event.event_id,
        eventKey(event.event_id),
        this.clock.now(),
        JSON.stringify(shares.map((share, index) => ({ ...share, order_id: orders[index]?.id }))),
      ],
    );
  }
}

function salesIn(
  matches: Match<CommissionRuleFields>[],
  referrals: Map<string | null, ReferralRow>,
): Sale[] {
  const sales = new Map<GameEvent, Sale>();
  for (const { rule, event } of matches) {
    const [referral, amount] = [
      referrals.get(event.user_id),
      worth(event, rule.body.commission_field),
    ];
    if (!referral || !amount?.gt(0) || amount.gt(MAX_AMOUNT)) continue;
    const sale = sales.get(event) ?? { event, referral, amounts: [] };
    sale.amounts.push([rule, amount]);
    sales.set(event, sale);
  }
  return [...sales.values()];
}

/** The referrer's account and those above it, by level. A referrer without an account starts no line. */
async function earnersOf(
  tx: EntityManager,
  { gameId, policy }: Terms,
  referral: ReferralRow,
): Promise<Earner[]> {
  const direct = await firstRow<Earner>(
    tx,
    'SELECT * FROM affiliates WHERE game_id = $1 AND user_id = $2',
    [gameId, referral.referrer_id],
  );
  if (!direct) return [];
  if (!policy?.active) return [direct];
  return [
    direct,
    ...(await relatives(tx, direct.id, 'up', { limit: policy.max_depth - 1, offset: 0 })),
  ];
}

/** An event is revenue once, however many rules it matches: by the oldest of them. */
async function addRevenue(
  tx: EntityManager,
  gameId: number,
  { event, referral, amounts }: Sale,
): Promise<void> {
  await tx.query(
    `WITH sale AS (INSERT INTO referred_sales VALUES ($1, $2, $3, $4))
     UPDATE referrals SET revenue = revenue + $4 WHERE id = $3`,
    [gameId, eventKey(event.event_id), referral.id, amounts[0]?.[1].toFixed()],
  );
}

function orderFor({ id, user_id, rule_id, level, hundredths, currency_id }: Share): NewOrder {
  return {
    ...money(currency_id, fromHundredths(hundredths)),
    user_id,
    source_type: 'commission',
    source_id: rule_id,
    metadata: { commission_id: id, level },
  };
}
