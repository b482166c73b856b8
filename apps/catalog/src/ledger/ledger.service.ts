import { Injectable } from '@nestjs/common';
import {
  DomainError,
  fromHundredths,
  MAX_BALANCE,
  toHundredths,
  type TransferKind,
} from '@playfield/contracts';
import { onlyRow, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

export const ISSUER = { kind: 'issuer', holder: '' } as const;
export const FEES = { kind: 'fees', holder: '' } as const;

export function playerAccount(holder: string): Pick<Leg, 'kind' | 'holder'> {
  return { kind: 'player', holder };
}

/** One side of a movement. */
export interface Leg {
  readonly kind: 'player' | 'issuer' | 'fees';
  readonly holder: string;
  readonly currency_id: number;
  /** In hundredths; negative if it leaves the account. */
  readonly amount: number;
}

export interface Transfer {
  readonly kind: TransferKind;
  readonly legs: readonly Leg[];
  readonly content_id?: number;
  readonly memo?: string;
}

interface Movement {
  readonly id: number;
  readonly holder: string;
  readonly currency: string;
  readonly balance: number | null;
  readonly amount: number;
}

const LEGS = `jsonb_to_recordset($1) AS leg (kind text, holder text, currency_id integer, amount bigint)`;

/** The only writer of money. Postgres itself refuses a transfer that does not sum to zero. */
@Injectable()
export class LedgerService {
  /** Gives the transfer's id. `payer` is told their balance if it is theirs that falls short. */
  async post(
    tx: EntityManager,
    { kind, legs, content_id, memo }: Transfer,
    payer?: string,
  ): Promise<number> {
    const movements = await lockAccounts(tx, JSON.stringify(legs));
    for (const movement of movements) checkBalance(movement, payer);

    const { id } = await onlyRow<{ id: number }>(
      tx,
      `WITH transfer AS (
         INSERT INTO transfers (kind, content_id, memo) VALUES ($2, $3, $4) RETURNING id
       ), moved AS (
         SELECT id, amount, balance + amount AS balance
         FROM jsonb_to_recordset($1) AS movement (id bigint, amount bigint, balance bigint)
         WHERE amount <> 0
       ), balances AS (
         UPDATE accounts SET balance = moved.balance FROM moved
         WHERE accounts.id = moved.id AND moved.balance IS NOT NULL
       ), written AS (
         INSERT INTO entries (transfer_id, account_id, amount, balance)
         SELECT transfer.id, moved.id, amount, balance FROM transfer, moved
       )
       SELECT id FROM transfer`,
      [JSON.stringify(movements), kind, content_id, memo],
    );
    return id;
  }

  /** Posts the mirror image of a transfer. */
  async reverse(tx: EntityManager, transferId: number, content_id: number): Promise<number> {
    const legs = await rows<Leg>(
      tx,
      `SELECT kind, holder, currency_id, -amount AS amount
       FROM entries JOIN accounts ON accounts.id = account_id WHERE transfer_id = $1`,
      [transferId],
    );
    return this.post(tx, { kind: 'refund', legs, content_id });
  }
}

/** Opens the players' accounts if need be, and gives each account with the sum of its legs. */
async function lockAccounts(tx: EntityManager, legs: string): Promise<Movement[]> {
  // Always in the same order, or two opposite trades deadlock. The update is there for its lock.
  await tx.query(
    `INSERT INTO accounts (kind, holder, currency_id, balance)
     SELECT DISTINCT kind, holder, currency_id, 0 FROM ${LEGS} WHERE kind = 'player' ORDER BY 2, 3
     ON CONFLICT (holder, kind, currency_id) DO UPDATE SET balance = accounts.balance WHERE false`,
    [legs],
  );
  return rows<Movement>(
    tx,
    `SELECT accounts.id, holder, code AS currency, balance, sum(amount)::bigint AS amount
     FROM ${LEGS} JOIN accounts USING (holder, kind, currency_id) JOIN currencies ON currencies.id = currency_id
     GROUP BY accounts.id, holder, code`,
    [legs],
  );
}

function checkBalance(
  { holder, currency, balance, amount }: Movement,
  payer: string | undefined,
): void {
  if (balance === null) return;
  if (balance + amount > toHundredths(MAX_BALANCE)) {
    throw new DomainError('CONFLICT', `A wallet holds at most ${MAX_BALANCE} ${currency}.`);
  }
  if (balance + amount >= 0) return;
  if (holder !== payer) {
    throw new DomainError(
      'INSUFFICIENT_FUNDS',
      `The wallet that pays does not hold enough ${currency}.`,
      { currency },
    );
  }
  const details = { currency, needed: fromHundredths(-amount), balance: fromHundredths(balance) };
  const message = `This takes ${details.needed} ${currency}, and the wallet holds ${details.balance}.`;
  throw new DomainError('INSUFFICIENT_FUNDS', message, details);
}
