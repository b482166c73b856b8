import { z } from 'zod';
import { event } from '../core/event';
import {
  foldedPlayerId,
  gameSlug,
  line,
  longId,
  nothing,
  playerId,
  serialId,
  timestamp,
  userId,
} from '../core/fields';
import { amount, currencyCode, platformCurrency, retryable } from '../core/money';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';

export const MAX_CURRENCIES_PER_GAME = 100;

export const transferKind = z.enum(['grant', 'charge', 'purchase', 'refund', 'trade']);
export type TransferKind = z.output<typeof transferKind>;

export const wallet = z
  .object({ balances: z.array(z.object({ currency: z.string(), amount: z.number() })) })
  .meta({ id: 'Wallet' });
export type Wallet = z.output<typeof wallet>;

export const walletEntry = z
  .object({
    id: longId,
    transfer_id: longId.describe('The entries of one transfer sum to zero'),
    kind: transferKind,
    currency: z.string(),
    amount: z.number().describe('Negative if it left the wallet'),
    balance: z.number().describe('The balance after it'),
    content_id: serialId.nullable(),
    memo: z.string().nullable(),
    created_at: timestamp,
  })
  .meta({ id: 'WalletEntry' });
export type WalletEntry = z.output<typeof walletEntry>;

const movement = retryable.extend({ amount, memo: line(255).optional() });
const platformMovement = movement.extend({ user_id: userId, currency: platformCurrency });
const gameWallet = z.object({ game: gameSlug, user_id: foldedPlayerId });
const gameMovement = movement.extend({ ...gameWallet.shape, currency: currencyCode });
const GRANT_ERRORS = ['NOT_FOUND', 'CONFLICT', 'IDEMPOTENCY_KEY_REUSED'] as const;
const CHARGE_ERRORS = ['NOT_FOUND', 'INSUFFICIENT_FUNDS', 'IDEMPOTENCY_KEY_REUSED'] as const;

export const getWallet = operation('catalog.getWallet', {
  summary: "Read your balances in the platform's currencies",
  input: nothing,
  output: wallet,
});

export const listWalletEntries = operation('catalog.listWalletEntries', {
  summary: "List your wallet's history, the newest first",
  input: pageRequest,
  output: page(walletEntry),
});

export const getUserWallet = operation('catalog.getUserWallet', {
  summary: "Read a user's balances",
  input: z.object({ user_id: userId }),
  output: wallet,
});

export const listUserWalletEntries = operation('catalog.listUserWalletEntries', {
  summary: "List a user's wallet's history, the newest first",
  input: pageRequest.extend({ user_id: userId }),
  output: page(walletEntry),
});

export const grantMoney = operation('catalog.grant', {
  summary: 'Issue money to a user',
  input: platformMovement,
  output: walletEntry,
  errors: GRANT_ERRORS,
});

export const chargeMoney = operation('catalog.charge', {
  summary: 'Take money from a user, out of circulation',
  input: platformMovement,
  output: walletEntry,
  errors: CHARGE_ERRORS,
});

const currency = z.object({ code: z.string(), name: z.string() }).meta({ id: 'Currency' });
export type Currency = z.output<typeof currency>;

export const defineCurrency = operation('catalog.defineCurrency', {
  summary: "Define one of a game's own currencies, or rename it",
  input: z.object({ game: gameSlug, code: currencyCode, name: line(100) }),
  output: currency,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listCurrencies = operation('catalog.listCurrencies', {
  summary: "List a game's own currencies",
  input: z.object({ game: gameSlug }),
  output: z.object({ items: z.array(currency) }),
  errors: ['NOT_FOUND'],
});

export const getGameWallet = operation('catalog.getGameWallet', {
  summary: "Read a player's balances in a game's own currencies",
  input: gameWallet,
  output: wallet,
  errors: ['NOT_FOUND'],
});

export const findFirstBalances = operation('catalog.findFirstBalances', {
  summary: "Read a user's balance in the first currency of each game, where the caller may",
  input: z.object({ user_id: userId, game_ids: z.array(serialId).max(100) }),
  output: z.object({ items: z.array(z.object({ game_id: serialId, amount: z.number() })) }),
});

export const listGameWalletEntries = operation('catalog.listGameWalletEntries', {
  summary: "List the history of a player's wallet in a game, the newest first",
  input: pageRequest.extend(gameWallet.shape),
  output: page(walletEntry),
  errors: ['NOT_FOUND'],
});

export const grantGameMoney = operation('catalog.grantInGame', {
  summary: "Issue a game's own currency to a player",
  input: gameMovement,
  output: walletEntry,
  errors: GRANT_ERRORS,
});

export const chargeGameMoney = operation('catalog.chargeInGame', {
  summary: "Take a game's own currency from a player, as when they spend it",
  input: gameMovement,
  output: walletEntry,
  errors: CHARGE_ERRORS,
});

export const summariseLedger = operation('catalog.summariseLedger', {
  summary: "Add up the ledger in the platform's currencies; `issued` equals `held` plus `fees`",
  input: nothing,
  output: z.object({
    items: z.array(
      z.object({ currency: z.string(), issued: z.number(), held: z.number(), fees: z.number() }),
    ),
  }),
  deadlineMs: 60_000,
});

export const moneyGranted = event('catalog.money_granted', {
  summary: 'Money was issued to a user, or to a player of a game',
  payload: z.object({
    user_id: playerId,
    game_id: serialId.nullable(),
    currency: z.string(),
    amount: z.number(),
    memo: z.string().nullable(),
  }),
});
