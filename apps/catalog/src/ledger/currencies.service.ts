import { Injectable } from '@nestjs/common';
import {
  type Currency,
  DomainError,
  fieldError,
  MAX_CURRENCIES_PER_GAME,
  platformCurrency,
} from '@playfield/contracts';
import { firstRow, onlyRow, type Queryable, rows } from '@playfield/database';
import { DataSource } from 'typeorm';
import { lockContent } from '../contents/content-rows';

/** A game's id, or null for the platform's own currencies. */
export type Realm = number | null;

/** SQL for the currencies of the realm in `$1`, in a form that the index serves. */
export const IN_REALM = '(game_id = $1 OR game_id IS NULL AND $1::integer IS NULL)';

@Injectable()
export class CurrenciesService {
  constructor(private readonly db: DataSource) {}

  async idOf(db: Queryable, realm: Realm, code: string): Promise<number> {
    const currency = await firstRow<{ id: number }>(
      db,
      `SELECT id FROM currencies WHERE ${IN_REALM} AND code = $2`,
      [realm, code],
    );
    if (!currency)
      throw fieldError(
        'NOT_FOUND',
        'currency',
        `The game has no currency "${code}". Define it first.`,
      );
    return currency.id;
  }

  list(realm: Realm): Promise<Currency[]> {
    return rows(this.db, `SELECT code, name FROM currencies WHERE ${IN_REALM} ORDER BY id`, [
      realm,
    ]);
  }

  async define(gameId: number, { code, name }: Currency): Promise<Currency> {
    if (platformCurrency.safeParse(code).success) {
      throw fieldError(
        'CONFLICT',
        'code',
        `"${code}" is a currency of the platform. Choose another code.`,
      );
    }
    await this.db.transaction(async (tx) => {
      await lockContent(tx, gameId);
      await tx.query(
        `WITH currency AS (
           INSERT INTO currencies (game_id, code, name) VALUES ($1, $2, $3)
           ON CONFLICT (game_id, code) DO UPDATE SET name = $3 RETURNING id
         )
         INSERT INTO accounts (currency_id, kind) SELECT id, 'issuer' FROM currency ON CONFLICT DO NOTHING`,
        [gameId, code, name],
      );
      const { count } = await onlyRow<{ count: number }>(
        tx,
        'SELECT count(*) FROM currencies WHERE game_id = $1',
        [gameId],
      );
      if (count > MAX_CURRENCIES_PER_GAME) {
        throw new DomainError(
          'CONFLICT',
          `A game can have at most ${MAX_CURRENCIES_PER_GAME} currencies.`,
        );
      }
    });
    return { code, name };
  }
}
