import { Controller } from '@nestjs/common';
import {
  type Caller,
  findOwned,
  giveOwnership,
  type Input,
  listInventory,
  type Output,
  type Ownership,
  type Page,
  purchase,
  refundPurchase,
  traceOwnership,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Idempotency } from '@playfield/service';
import { UsersService } from '../users/users.service';
import { OwnershipViewsService } from './ownership-views.service';
import { OwnershipsService } from './ownerships.service';
import { PurchasesService } from './purchases.service';

@Controller()
export class StoreController {
  constructor(
    private readonly idempotency: Idempotency,
    private readonly ownerships: OwnershipsService,
    private readonly purchases: PurchasesService,
    private readonly users: UsersService,
    private readonly views: OwnershipViewsService,
  ) {}

  @Handles(purchase)
  async purchase(input: Input<typeof purchase>, caller: UserCaller): Promise<Ownership> {
    if (input.recipient_id) await this.users.checkOther('recipient_id', input.recipient_id, caller);
    return this.idempotency.once(purchase, input, caller, async (tx) =>
      this.views.one(tx, await this.purchases.buy(tx, input, caller)),
    );
  }

  @Handles(giveOwnership)
  async give(input: Input<typeof giveOwnership>, caller: UserCaller): Promise<Ownership> {
    await this.users.checkOther('user_id', input.user_id, caller);
    return this.idempotency.once(giveOwnership, input, caller, async (tx) => {
      await this.users.checkNotBlocked(tx, caller.userId, input.user_id);
      const copies = await this.ownerships.lockTransferable(
        tx,
        new Map([[input.id, caller.userId]]),
      );
      const [id] = await this.ownerships.handOver(tx, copies, () => input.user_id, 'gift', caller);
      return this.views.one(tx, id as number);
    });
  }

  @Handles(refundPurchase)
  refund(input: Input<typeof refundPurchase>, caller: UserCaller): Promise<Ownership> {
    return this.idempotency.once(refundPurchase, input, caller, async (tx) => {
      await this.purchases.refund(tx, input.id, caller);
      return this.views.one(tx, input.id);
    });
  }

  @Handles(listInventory)
  inventory(input: Input<typeof listInventory>, caller: Caller): Promise<Page<Ownership>> {
    return this.views.inventory(input, caller);
  }

  @Handles(traceOwnership)
  provenance(input: Input<typeof traceOwnership>, caller: Caller): Promise<Page<Ownership>> {
    return this.views.provenance(input, caller);
  }

  @Handles(findOwned)
  owned(input: Input<typeof findOwned>): Promise<Output<typeof findOwned>> {
    return this.views.owned(input);
  }
}
