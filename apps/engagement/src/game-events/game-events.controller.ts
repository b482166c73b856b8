import { Controller } from '@nestjs/common';
import {
  type Caller,
  checkOwnPlayer,
  type EventReceipt,
  type GameEvent,
  type Input,
  listGameEvents,
  type Output,
  type Page,
  refundEvent,
  sendEvent,
  sendEvents,
  type SentEvent,
} from '@playfield/contracts';
import { transactionWithRetry } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Audit, Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { CommissionsService } from '../commissions/commissions.service';
import { noSuch } from '../definitions/definition';
import { Tenants } from '../tenants/tenants';
import { wasCounted } from './counted-events';
import { GameEventsService } from './game-events.service';

/** The events that a game reports itself. */
@Controller()
export class GameEventsController {
  constructor(
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly commissions: CommissionsService,
    private readonly db: DataSource,
    private readonly events: GameEventsService,
    private readonly tenants: Tenants,
  ) {}

  @Handles(listGameEvents)
  list(input: Input<typeof listGameEvents>, caller: Caller): Promise<Page<GameEvent>> {
    return this.events.list(input, caller);
  }

  @Handles(sendEvent)
  async send(input: Input<typeof sendEvent>, caller: Caller): Promise<EventReceipt> {
    const game = await this.tenants.managed(input, caller);
    return (await this.accept(game.id, [input]))[0] as EventReceipt;
  }

  @Handles(sendEvents)
  async sendMany(
    input: Input<typeof sendEvents>,
    caller: Caller,
  ): Promise<Output<typeof sendEvents>> {
    const game = await this.tenants.managed(input, caller);
    // The gateway checks this where a request names one player.
    if (caller.kind === 'server' && caller.ownPlayersOnly) {
      const players = [...new Set(input.events.map(({ user_id }) => user_id))];
      await Promise.all(
        players.map((user_id) => this.bus.call(checkOwnPlayer, { user_id }, caller)),
      );
    }
    return { status: 'accepted', results: await this.accept(game.id, input.events) };
  }

  @Handles(refundEvent)
  async refund(
    input: Input<typeof refundEvent>,
    caller: Caller,
  ): Promise<Output<typeof refundEvent>> {
    const { event_id } = input;
    const game = await this.tenants.managed(input, caller);
    return transactionWithRetry(this.db, async (tx) => {
      if (!(await wasCounted(tx, game.id, event_id))) throw noSuch('event', event_id);
      const reversed_commissions = await this.commissions.reverse(tx, game.id, event_id);
      const details = { game_id: game.id, reversed_commissions };
      await this.audit.record(tx, caller, {
        action: 'event.refund',
        target: ['event', event_id],
        details,
      });
      return { event_id, reversed_commissions };
    });
  }

  private async accept(gameId: number, sent: SentEvent[]): Promise<EventReceipt[]> {
    const events = sent.map(({ event_id, event_type, user_id, timestamp, attributes }) => ({
      event_id,
      event_type,
      user_id,
      timestamp: new Date(timestamp ?? this.clock.now()).toISOString(),
      attributes: attributes ?? {},
    }));
    const fresh = await transactionWithRetry(this.db, (tx) =>
      this.events.accept(tx, gameId, events),
    );
    return events.map((event) => ({
      status: 'accepted',
      event_id: event.event_id,
      duplicate: fresh.includes(event) ? undefined : true,
    }));
  }
}
