import { Injectable } from '@nestjs/common';
import {
  DomainError,
  fromHundredths,
  holds,
  type Input,
  type purchase,
  purchaseRefunded,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Audit, Clock, Settings } from '@playfield/service';
import type { EntityManager } from 'typeorm';
import { ContentRecord } from '../contents/content.entity';
import { gameOf, lockContent } from '../contents/content-rows';
import { CurrenciesService } from '../ledger/currencies.service';
import { FEES, LedgerService, playerAccount } from '../ledger/ledger.service';
import { UsersService } from '../users/users.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { OwnershipRecord } from './ownership.entity';
import { OwnershipsService } from './ownerships.service';
import { choosePrice, feeOf, type PriceTag } from './pricing';

/** Sales and refunds. Each takes its locks in one order: content, ownerships, wallets. */
@Injectable()
export class PurchasesService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly currencies: CurrenciesService,
    private readonly ledger: LedgerService,
    private readonly outbox: Outbox,
    private readonly ownerships: OwnershipsService,
    private readonly settings: Settings,
    private readonly users: UsersService,
  ) {}

  /** Gives the new ownership's id. */
  async buy(tx: EntityManager, input: Input<typeof purchase>, caller: UserCaller): Promise<number> {
    const { id, recipient_id } = input;
    await lockContent(tx, id);
    const item = await this.access.viewable(id, caller, tx);
    checkForSale(item);
    if (recipient_id) await this.users.checkNotBlocked(tx, caller.userId, recipient_id);
    const prices = await rows<PriceTag>(
      tx,
      'SELECT currency, price FROM prices WHERE content_id = $1 ORDER BY 1 DESC',
      [id],
    );
    const tag = choosePrice(prices, input);

    await tx.increment(ContentRecord, { id }, 'sold', 1);
    const ownershipId = await this.ownerships.begin(
      tx,
      {
        content_id: id,
        user_id: recipient_id ?? caller.userId,
        source: recipient_id ? 'gift' : 'purchase',
        purchase_price: tag?.price ?? 0,
        purchase_currency: tag?.currency ?? null,
        serial: item.stock === null ? null : item.sold + 1,
        expires_at: item.rental_seconds === null ? null : this.clock.after(item.rental_seconds),
      },
      caller,
    );
    if (tag && tag.price > 0) {
      await tx.update(OwnershipRecord, ownershipId, {
        payment_id: await this.pay(tx, item, tag, caller),
      });
    }
    return ownershipId;
  }

  async refund(tx: EntityManager, id: number, caller: UserCaller): Promise<void> {
    const sale = await firstRow<OwnershipRecord & { seller: string }>(
      tx,
      `SELECT o.*, contents.user_id AS seller FROM ownerships o JOIN contents ON contents.id = content_id
       WHERE o.id = $1 FOR NO KEY UPDATE OF o`,
      [id],
    );
    if (!sale) throw new DomainError('NOT_FOUND', `There is no ownership ${id}.`);
    if (sale.seller !== caller.userId && !holds(caller, 'economy')) {
      throw new DomainError('FORBIDDEN', 'Only the seller or staff may refund a purchase.');
    }
    if (sale.payment_id === null)
      throw new DomainError('CONFLICT', 'Nothing was paid for this ownership.');
    if (!this.ownerships.isHeld(sale)) {
      throw new DomainError('CONFLICT', 'This copy was refunded, passed on or has run out.');
    }
    await this.ownerships.end(tx, [id], caller);
    await this.ledger.reverse(tx, sale.payment_id, sale.content_id);
    const refund = {
      ownership_id: id,
      game_id: await gameOf(tx, sale.content_id),
      price: fromHundredths(sale.purchase_price ?? 0),
      currency: sale.purchase_currency,
    };
    await this.outbox.publish(tx, purchaseRefunded, refund, caller);
    await this.audit.record(tx, caller, { action: 'purchase.refund', target: ['ownership', id] });
  }

  private async pay(
    tx: EntityManager,
    item: ContentRecord,
    { currency, price }: PriceTag,
    { userId }: UserCaller,
  ): Promise<number> {
    const currency_id = await this.currencies.idOf(tx, null, currency);
    const fee = feeOf(price, this.settings.storeFeePercent);
    const legs = [
      { ...playerAccount(userId), currency_id, amount: -price },
      { ...playerAccount(item.user_id), currency_id, amount: price - fee },
      { ...FEES, currency_id, amount: fee },
    ];
    return this.ledger.post(tx, { kind: 'purchase', legs, content_id: item.id }, userId);
  }
}

function checkForSale({ onsale, published, restricted, stock, sold }: ContentRecord): void {
  if (!onsale || !published || restricted)
    throw new DomainError('CONFLICT', 'This is not on sale.');
  if (stock !== null && sold >= stock)
    throw new DomainError('SOLD_OUT', `All ${stock} of this are sold.`);
}
