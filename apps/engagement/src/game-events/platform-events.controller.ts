import { Controller } from '@nestjs/common';
import {
  ownershipBegan,
  type Payload,
  PLATFORM_EVENT,
  playerJoined,
  purchaseRefunded,
  scoresRecorded,
  userRegistered,
} from '@playfield/contracts';
import { Consumes, ConsumesBatch, type Delivery } from '@playfield/messaging';
import { CommissionsService } from '../commissions/commissions.service';
import { countSale } from '../stats/tallies';
import { countOnce } from './counted-events';
import { GameEventsService, type StoredEvent } from './game-events.service';
import { Newcomers } from './newcomers';

/** Turns what happens on the platform into events of the game that it happens in. */
@Controller()
export class PlatformEventsController {
  constructor(
    private readonly commissions: CommissionsService,
    private readonly events: GameEventsService,
    private readonly newcomers: Newcomers,
  ) {}

  @Consumes(scoresRecorded)
  onScores(scores: Payload<typeof scoresRecorded>, delivery: Delivery): Promise<void> {
    return this.events.recordScores(scores, delivery);
  }

  @ConsumesBatch(playerJoined)
  async onJoins(joins: [Payload<typeof playerJoined>, Delivery][]): Promise<void> {
    const games = new Map<number, { first: Delivery; events: StoredEvent[] }>();
    for (const [{ game_id, user_id, session_id }, delivery] of joins) {
      const game = games.get(game_id) ?? { first: delivery, events: [] };
      game.events.push([user_id, delivery.occurredAt.toISOString(), { session_id }]);
      games.set(game_id, game);
    }
    for (const [gameId, { first, events }] of [...games].sort(([a], [b]) => a - b)) {
      const { greets } = await this.events.record(gameId, 'joined', events, first);
      if (greets)
        for (const [userId] of events) await this.newcomers.greet(first.tx, gameId, userId);
    }
  }

  @Consumes(userRegistered)
  onRegistered(
    { user_id }: Payload<typeof userRegistered>,
    { tx, occurredAt }: Delivery,
  ): Promise<void> {
    return this.newcomers.note(tx, user_id, occurredAt);
  }

  @Consumes(ownershipBegan)
  async onPurchase(
    sale: Payload<typeof ownershipBegan>,
    { tx, occurredAt }: Delivery,
  ): Promise<void> {
    const { ownership_id, content_id, game_id, price, currency, buyer_id = sale.user_id } = sale;
    if (game_id === null || price === null) return;
    await countSale(tx, 'sale', { game_id, price, currency }, occurredAt);
    await this.events.accept(tx, game_id, [
      {
        event_id: purchaseEventId(ownership_id),
        event_type: 'purchased',
        user_id: buyer_id,
        timestamp: occurredAt.toISOString(),
        attributes: { content_id, amount: price, currency, gift: sale.source === 'gift' },
      },
    ]);
  }

  @Consumes(purchaseRefunded)
  async onRefund(
    refund: Payload<typeof purchaseRefunded>,
    { tx, occurredAt }: Delivery,
  ): Promise<void> {
    const { game_id } = refund;
    if (game_id === null) return;
    await countSale(tx, 'refund', { ...refund, game_id }, occurredAt);
    // A refund can overtake its purchase, which is then taken for a repeat and earns nothing.
    const event_id = purchaseEventId(refund.ownership_id);
    await countOnce(tx, game_id, [{ event_id }]);
    await this.commissions.reverse(tx, game_id, event_id);
  }
}

function purchaseEventId(ownershipId: number): string {
  return `${PLATFORM_EVENT}purchased:${ownershipId}`;
}
