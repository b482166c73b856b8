import { Injectable } from '@nestjs/common';
import {
  type Caller,
  createBan,
  ERASED_USER_ID,
  hasCode,
  listBans,
  systemCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource } from 'typeorm';

const GROUNDS: Readonly<Record<string, string>> = {
  tos: 'breaks the terms of service',
  illegal: 'is illegal',
  dmca: 'infringes a copyright',
  other: 'was rejected',
};

interface OrderedBan {
  readonly id: number;
  readonly action_id: number;
  readonly content_id: number;
  readonly user_id: string;
  readonly moderator_id: string;
  readonly rejection_reason: string;
  readonly days: number | null;
  readonly privileges: string[] | null;
}

/** Takes the bans that moderators ordered to the auth service, for as long as it takes to get an answer. */
@Injectable()
export class PenaltiesService {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Every(5)
  imposeNext(): Promise<boolean> {
    return this.impose(null, systemCaller());
  }

  /** Tells whether a ban was settled: that of the given action, or else the oldest. */
  impose(actionId: number | null, origin: Caller): Promise<boolean> {
    return this.db.transaction(async (tx) => {
      const order = await firstRow<OrderedBan>(
        tx,
        `SELECT b.*, content_id, a.user_id AS moderator_id, rejection_reason
         FROM action_bans b JOIN moderator_actions a ON a.id = action_id
         WHERE status = 'pending' AND action_id = coalesce($1, action_id)
         ORDER BY b.id LIMIT 1 FOR UPDATE OF b ${actionId ? '' : 'SKIP LOCKED'}`,
        [actionId],
      );
      if (!order) return false;
      let outcome: unknown[];
      try {
        outcome = ['imposed', await this.ban(order, origin), null];
      } catch (error) {
        if (!hasCode(error, 'FORBIDDEN', 'NOT_FOUND', 'CONFLICT', 'INVALID_INPUT')) {
          if (hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) return false;
          throw error;
        }
        outcome = ['refused', null, error.message.replaceAll(order.user_id, 'this user')];
      }
      await tx.query(
        'UPDATE action_bans SET status = $2, ban_id = $3, refusal = $4 WHERE id = $1',
        [order.id, ...outcome],
      );
      return true;
    });
  }

  /** An earlier try may have been carried out unanswered. Its reason, which names the action, tells. */
  private async ban(order: OrderedBan, origin: Caller): Promise<number> {
    const { user_id, days, privileges } = order;
    const reason = `Content ${order.content_id} ${GROUNDS[order.rejection_reason]} (decision ${order.action_id}).`;
    const { items } = await this.bus.call(listBans, { user_id, limit: 100 }, systemCaller(origin));
    const ban =
      items.find((earlier) => earlier.reason === reason) ??
      (await this.bus.call(
        createBan,
        {
          user_id,
          reason,
          privileges: privileges ?? undefined,
          expires_at: days ? this.clock.after(days * 86_400).toISOString() : null,
        },
        asModerator(order.moderator_id, origin),
      ));
    return ban.id;
  }
}

/** The auth service looks up what the moderator may do, so only their id counts. */
function asModerator(userId: string, { requestId, ip, traceparent }: Caller): Caller {
  const origin = { requestId, ip, traceparent };
  if (userId === ERASED_USER_ID) return systemCaller(origin);
  return { ...origin, kind: 'user', userId, signInId: 0, username: '', privileges: [] };
}
