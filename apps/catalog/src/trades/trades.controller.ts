import { Controller } from '@nestjs/common';
import {
  acceptTrade,
  cancelTrade,
  declineTrade,
  getTrade,
  type Input,
  listTrades,
  type Page,
  proposeTrade,
  type Trade,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Idempotency } from '@playfield/service';
import { DataSource } from 'typeorm';
import { UsersService } from '../users/users.service';
import { TradeViewsService } from './trade-views.service';
import { TradesService } from './trades.service';

@Controller()
export class TradesController {
  constructor(
    private readonly db: DataSource,
    private readonly idempotency: Idempotency,
    private readonly trades: TradesService,
    private readonly users: UsersService,
    private readonly views: TradeViewsService,
  ) {}

  @Handles(proposeTrade)
  async propose(input: Input<typeof proposeTrade>, caller: UserCaller): Promise<Trade> {
    await this.users.checkOther('to_user_id', input.to_user_id, caller);
    return this.idempotency.once(proposeTrade, input, caller, (tx) =>
      this.trades.propose(tx, input, caller),
    );
  }

  @Handles(acceptTrade)
  accept(input: Input<typeof acceptTrade>, caller: UserCaller): Promise<Trade> {
    return this.idempotency.once(acceptTrade, input, caller, (tx) =>
      this.trades.accept(tx, input.id, caller),
    );
  }

  @Handles(declineTrade)
  decline({ id }: Input<typeof declineTrade>, caller: UserCaller): Promise<Trade> {
    return this.db.transaction((tx) => this.trades.answer(tx, id, 'declined', caller));
  }

  @Handles(cancelTrade)
  cancel({ id }: Input<typeof cancelTrade>, caller: UserCaller): Promise<Trade> {
    return this.db.transaction((tx) => this.trades.answer(tx, id, 'cancelled', caller));
  }

  @Handles(getTrade)
  get({ id }: Input<typeof getTrade>, caller: UserCaller): Promise<Trade> {
    return this.views.one(this.db, id, caller);
  }

  @Handles(listTrades)
  list(input: Input<typeof listTrades>, caller: UserCaller): Promise<Page<Trade>> {
    return this.views.list(this.db, input, caller);
  }
}
