import { Controller } from '@nestjs/common';
import {
  moneyGranted,
  ownershipBegan,
  type Payload,
  playerJoined,
  tradeChanged,
  userId,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Consumes, ConsumesBatch, type Delivery } from '@playfield/messaging';
import type { EntityManager } from 'typeorm';
import { PostmanService } from './postman.service';

/** Turns what other services report into messages. */
@Controller()
export class NewsController {
  constructor(private readonly postman: PostmanService) {}

  @Consumes(tradeChanged)
  onTrade(
    { trade_id, from_user_id, to_user_id, status }: Payload<typeof tradeChanged>,
    { tx }: Delivery,
  ): Promise<void> {
    const byProposer = status === 'pending' || status === 'cancelled';
    const [from, to] = byProposer ? [from_user_id, to_user_id] : [to_user_id, from_user_id];
    return this.postman.deliver(tx, to, { type: 'trade', from, data: { trade_id, status } });
  }

  @Consumes(ownershipBegan)
  async onOwnership(
    { ownership_id, content_id, user_id, source }: Payload<typeof ownershipBegan>,
    { tx }: Delivery,
  ): Promise<void> {
    if (source === 'gift')
      await this.postman.deliver(tx, user_id, { type: 'gift', data: { ownership_id, content_id } });
  }

  @ConsumesBatch(playerJoined)
  async onJoins(
    joins: [Payload<typeof playerJoined>, Delivery][],
    tx: EntityManager,
  ): Promise<void> {
    await tx.query(
      `INSERT INTO game_members (user_id, game_id)
       SELECT DISTINCT * FROM unnest($1::uuid[], $2::integer[]) ORDER BY 1, 2
       ON CONFLICT (user_id, game_id) DO UPDATE SET played = true WHERE NOT game_members.played`,
      [joins.map(([{ user_id }]) => user_id), joins.map(([{ game_id }]) => game_id)],
    );
  }

  /** A game can grant its currency to any id, but reaches the inboxes of its own players only. */
  @Consumes(moneyGranted)
  async onGrant(
    { user_id, ...data }: Payload<typeof moneyGranted>,
    { tx }: Delivery,
  ): Promise<void> {
    if (!userId.safeParse(user_id).success) return;
    const member = 'SELECT true FROM game_members WHERE user_id = $1 AND game_id = $2 AND played';
    if (data.game_id !== null && !(await firstRow(tx, member, [user_id, data.game_id]))) return;
    await this.postman.deliver(tx, user_id, { type: 'reward', data });
  }
}
