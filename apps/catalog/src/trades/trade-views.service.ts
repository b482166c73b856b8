import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type Input,
  type listTrades,
  longId,
  type Page,
  readCursor,
  toPage,
  type Trade,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow, type Queryable, rows } from '@playfield/database';
import { Clock } from '@playfield/service';

type TradeRow = Omit<Trade, 'created_at' | 'expires_at'> &
  Record<'created_at' | 'expires_at', Date>;

/** The trades of the user `$1` at the time `$2`. Only an answer is stored; the rest follows. */
const OWN_TRADES = `(
  SELECT id, from_user_id, to_user_id, offer, request, created_at, expires_at, CASE
    WHEN answer IS NOT NULL THEN answer
    WHEN expires_at <= $2 THEN 'expired'
    WHEN EXISTS (SELECT FROM ownerships WHERE id = ANY (ownership_ids) AND ended_at IS NOT NULL) THEN 'void'
    ELSE 'pending'
  END AS status
  FROM trades WHERE $1 IN (from_user_id, to_user_id)
) trade`;

@Injectable()
export class TradeViewsService {
  constructor(private readonly clock: Clock) {}

  async one(db: Queryable, id: number, { userId }: UserCaller): Promise<Trade> {
    const trade = await firstRow<TradeRow>(db, `SELECT * FROM ${OWN_TRADES} WHERE id = $3`, [
      userId,
      this.clock.now(),
      id,
    ]);
    if (!trade) throw new DomainError('NOT_FOUND', `You have no trade ${id}.`);
    return present(trade);
  }

  async list(
    db: Queryable,
    { status, limit, cursor }: Input<typeof listTrades>,
    { userId }: UserCaller,
  ): Promise<Page<Trade>> {
    const trades = await rows<TradeRow>(
      db,
      `SELECT * FROM ${OWN_TRADES} WHERE id < $3 AND ($4::text IS NULL OR status = $4) ORDER BY id DESC LIMIT $5`,
      [
        userId,
        this.clock.now(),
        readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER,
        status,
        limit + 1,
      ],
    );
    return toPage(trades, limit, ({ id }) => id, present);
  }

  async countOpenOffers(db: Queryable, { userId }: UserCaller): Promise<number> {
    const open = `SELECT count(*) FROM ${OWN_TRADES} WHERE from_user_id = $1 AND status = 'pending'`;
    return (await onlyRow<{ count: number }>(db, open, [userId, this.clock.now()])).count;
  }
}

function present(trade: TradeRow): Trade {
  return {
    ...trade,
    created_at: trade.created_at.toISOString(),
    expires_at: trade.expires_at.toISOString(),
  };
}
