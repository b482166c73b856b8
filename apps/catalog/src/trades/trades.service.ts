import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type Input,
  MAX_OPEN_TRADES,
  type proposeTrade,
  toHundredths,
  type Trade,
  TRADE_DAYS,
  tradeChanged,
  type UserCaller,
} from '@playfield/contracts';
import { lock, onlyRow } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import type { EntityManager } from 'typeorm';
import { CurrenciesService } from '../ledger/currencies.service';
import { LedgerService, type Leg, playerAccount } from '../ledger/ledger.service';
import { OwnershipsService } from '../store/ownerships.service';
import { UsersService } from '../users/users.service';
import { TradeViewsService } from './trade-views.service';

type Terms = Pick<Trade, 'from_user_id' | 'to_user_id' | 'offer' | 'request'>;

/** A trade's terms never change, so to propose it is to accept it. */
@Injectable()
export class TradesService {
  constructor(
    private readonly clock: Clock,
    private readonly currencies: CurrenciesService,
    private readonly ledger: LedgerService,
    private readonly outbox: Outbox,
    private readonly ownerships: OwnershipsService,
    private readonly users: UsersService,
    private readonly views: TradeViewsService,
  ) {}

  async propose(
    tx: EntityManager,
    { to_user_id, offer, request }: Input<typeof proposeTrade>,
    caller: UserCaller,
  ): Promise<Trade> {
    const holders = holdersIn({ from_user_id: caller.userId, to_user_id, offer, request });
    if (holders.size < offer.ownership_ids.length + request.ownership_ids.length) {
      throw new DomainError('INVALID_INPUT', 'A trade may name each ownership once.');
    }
    if (holders.size + offer.money.length + request.money.length === 0) {
      throw new DomainError('INVALID_INPUT', 'A trade must offer or request something.');
    }
    await this.users.checkNotBlocked(tx, caller.userId, to_user_id);
    await lock(tx, `trades:${caller.userId}`);
    if ((await this.views.countOpenOffers(tx, caller)) >= MAX_OPEN_TRADES) {
      throw new DomainError(
        'CONFLICT',
        `You can have at most ${MAX_OPEN_TRADES} open offers. Cancel one first.`,
      );
    }
    await this.ownerships.lockTransferable(tx, holders);

    const { id } = await onlyRow<{ id: number }>(
      tx,
      `INSERT INTO trades (from_user_id, to_user_id, offer, request, ownership_ids, expires_at)
       VALUES ($1, $2, $3, $4, $5, $6) RETURNING id`,
      [
        caller.userId,
        to_user_id,
        offer,
        request,
        [...holders.keys()],
        this.clock.after(TRADE_DAYS * 86_400),
      ],
    );
    return this.announce(tx, await this.views.one(tx, id, caller), caller);
  }

  async accept(tx: EntityManager, id: number, caller: UserCaller): Promise<Trade> {
    const trade = await this.answer(tx, id, 'accepted', caller);
    const { from_user_id: from, to_user_id: to } = trade;
    await this.users.checkNotBlocked(tx, to, from);
    const copies = await this.ownerships.lockTransferable(tx, holdersIn(trade));
    await this.ownerships.handOver(
      tx,
      copies,
      ({ user_id }) => (user_id === from ? to : from),
      'trade',
      caller,
    );

    const legs = [
      ...(await this.payments(tx, trade.offer, from, to)),
      ...(await this.payments(tx, trade.request, to, from)),
    ];
    if (legs.length > 0)
      await this.ledger.post(tx, { kind: 'trade', legs, memo: `Trade ${id}` }, to);
    return trade;
  }

  async answer(
    tx: EntityManager,
    id: number,
    answer: 'accepted' | 'declined' | 'cancelled',
    caller: UserCaller,
  ): Promise<Trade> {
    await tx.query('SELECT FROM trades WHERE id = $1 FOR UPDATE', [id]);
    const trade = await this.views.one(tx, id, caller);
    if ((answer === 'cancelled') !== (trade.from_user_id === caller.userId)) {
      throw new DomainError(
        'FORBIDDEN',
        'A trade is cancelled by its proposer, and answered by the other.',
      );
    }
    if (trade.status !== 'pending')
      throw new DomainError('CONFLICT', `The trade is ${trade.status}.`, { status: trade.status });
    await tx.query('UPDATE trades SET answer = $2 WHERE id = $1', [id, answer]);
    return this.announce(tx, { ...trade, status: answer }, caller);
  }

  private async payments(
    tx: EntityManager,
    { money }: Trade['offer'],
    payer: string,
    payee: string,
  ): Promise<Leg[]> {
    const legs: Leg[] = [];
    for (const { currency, amount } of money) {
      const currency_id = await this.currencies.idOf(tx, null, currency);
      legs.push(
        { ...playerAccount(payer), currency_id, amount: -toHundredths(amount) },
        { ...playerAccount(payee), currency_id, amount: toHundredths(amount) },
      );
    }
    return legs;
  }

  private async announce(tx: EntityManager, trade: Trade, caller: UserCaller): Promise<Trade> {
    const { id: trade_id, from_user_id, to_user_id, status } = trade;
    await this.outbox.publish(
      tx,
      tradeChanged,
      { trade_id, from_user_id, to_user_id, status },
      caller,
    );
    return trade;
  }
}

/** Who gives each of the trade's ownerships. */
function holdersIn({ from_user_id, to_user_id, offer, request }: Terms): Map<number, string> {
  return new Map([
    ...offer.ownership_ids.map((id) => [id, from_user_id] as const),
    ...request.ownership_ids.map((id) => [id, to_user_id] as const),
  ]);
}
