import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type findFirstBalances,
  fromHundredths,
  type Input,
  longId,
  moneyGranted,
  type Output,
  type Page,
  type PageRequest,
  readCursor,
  type summariseLedger,
  toHundredths,
  toPage,
  type UserCaller,
  type Wallet,
  type WalletEntry,
} from '@playfield/contracts';
import { onlyRow, Parameters, rows } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { Viewer } from '../visibility/viewer';
import { CurrenciesService, IN_REALM, type Realm } from './currencies.service';
import { ISSUER, LedgerService, playerAccount } from './ledger.service';

type EntryRow = Omit<WalletEntry, 'created_at'> & { readonly created_at: Date };

export interface Issuance {
  readonly user_id: string;
  readonly currency: string;
  readonly amount: number;
  readonly memo?: string;
}

const ENTRY_COLUMNS = `entry.id, transfer_id, transfers.kind, code AS currency, amount, entry.balance,
  content_id, memo, created_at`;

/** A player's accounts in one realm, as they see them. */
@Injectable()
export class WalletsService {
  constructor(
    private readonly currencies: CurrenciesService,
    private readonly db: DataSource,
    private readonly ledger: LedgerService,
    private readonly outbox: Outbox,
  ) {}

  async balances(realm: Realm, holder: string): Promise<Wallet> {
    const balances = await rows<{ currency: string; balance: number }>(
      this.db,
      `SELECT code AS currency, coalesce(balance, 0) AS balance
       FROM currencies LEFT JOIN accounts ON currency_id = currencies.id AND kind = 'player' AND holder = $2
       WHERE ${IN_REALM} ORDER BY currencies.id`,
      [realm, holder],
    );
    return {
      balances: balances.map(({ currency, balance }) => ({
        currency,
        amount: fromHundredths(balance),
      })),
    };
  }

  /** A user reads their own, staff read anyone's, and authors those in their games. */
  async firstBalances(
    { user_id, game_ids }: Input<typeof findFirstBalances>,
    caller: UserCaller,
  ): Promise<Output<typeof findFirstBalances>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const found = await rows<{ game_id: number; balance: number }>(
      this.db,
      `SELECT c.id AS game_id, balance FROM contents c JOIN accounts
         ON holder = ${parameters.add(user_id)} AND kind = 'player'
         AND currency_id = (SELECT min(id) FROM currencies WHERE game_id = c.id)
       WHERE c.id = ANY (${parameters.add(game_ids)})
         AND ${caller.userId === user_id ? viewer.sees('c') : viewer.isInsider('c')}`,
      parameters.values,
    );
    return {
      items: found.map(({ game_id, balance }) => ({ game_id, amount: fromHundredths(balance) })),
    };
  }

  async history(
    realm: Realm,
    holder: string,
    { limit, cursor }: PageRequest,
  ): Promise<Page<WalletEntry>> {
    const entries = await rows<EntryRow>(
      this.db,
      `SELECT ${ENTRY_COLUMNS}
       FROM accounts JOIN currencies ON currencies.id = currency_id
       CROSS JOIN LATERAL (
         SELECT * FROM entries WHERE account_id = accounts.id AND id < $3 ORDER BY id DESC LIMIT $4
       ) entry JOIN transfers ON transfers.id = transfer_id
       WHERE ${IN_REALM} AND accounts.kind = 'player' AND holder = $2
       ORDER BY entry.id DESC LIMIT $4`,
      [realm, holder, readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER, limit + 1],
    );
    return toPage(entries, limit, ({ id }) => id, present);
  }

  /** Moves money between a player and the currency's issuer, and gives the player's entry. */
  async issue(
    tx: EntityManager,
    kind: 'grant' | 'charge',
    realm: Realm,
    { user_id, currency, memo, amount }: Issuance,
    caller: Caller,
  ): Promise<WalletEntry> {
    const currency_id = await this.currencies.idOf(tx, realm, currency);
    const gain = toHundredths(kind === 'grant' ? amount : -amount);
    const legs = [
      { ...playerAccount(user_id), currency_id, amount: gain },
      { ...ISSUER, currency_id, amount: -gain },
    ];
    const transferId = await this.ledger.post(tx, { kind, legs, memo }, user_id);
    if (kind === 'grant') {
      await this.outbox.publish(
        tx,
        moneyGranted,
        { user_id, game_id: realm, currency, amount, memo: memo ?? null },
        caller,
      );
    }
    const entry = await onlyRow<EntryRow>(
      tx,
      `SELECT ${ENTRY_COLUMNS} FROM entries entry JOIN transfers ON transfers.id = transfer_id, currencies
       WHERE transfer_id = $1 AND entry.balance IS NOT NULL AND currencies.id = $2`,
      [transferId, currency_id],
    );
    return present(entry);
  }

  /** `held` follows the balances and the rest the entries, so that each checks the other. */
  async summary(): Promise<Output<typeof summariseLedger>> {
    const items = await rows<Output<typeof summariseLedger>['items'][number]>(
      this.db,
      `SELECT code AS currency,
         (coalesce(-sum(amount) FILTER (WHERE key ->> 1 = 'issuer'), 0) / 100)::float8 AS issued,
         (coalesce(sum(amount) FILTER (WHERE key ->> 1 = 'player'), 0) / 100)::float8 AS held,
         (coalesce(sum(amount) FILTER (WHERE key ->> 1 = 'fees'), 0) / 100)::float8 AS fees
       FROM currencies LEFT JOIN tallies ON subject = 'ledger' AND key -> 0 = to_jsonb(currencies.id)
       WHERE game_id IS NULL GROUP BY currencies.id ORDER BY currencies.id`,
    );
    return { items };
  }
}

function present(entry: EntryRow): WalletEntry {
  return {
    ...entry,
    amount: fromHundredths(entry.amount),
    balance: fromHundredths(entry.balance),
    created_at: entry.created_at.toISOString(),
  };
}
