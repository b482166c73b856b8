import {
  amount,
  currencyCode,
  defineCurrency,
  getMembership,
  grantGameMoney,
  listCurrencies,
  listGameWalletEntries,
  longId,
  type WalletEntry,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange, Route } from '../routing/route';
import { apiRoute, bodyOf } from './api-route';
import { list, listing } from './lists';
import { gameOf } from './look-ups';

/** For a game that has defined no currency by its first top-up. */
const COINS = { code: 'coins', name: 'Coins' };

const connection = z.object({ ug_id: longId });
const topUp = z.object({
  amount,
  comment: z
    .string()
    .overwrite((text) => text.replace(/\p{Cc}+/gu, ' ').trim())
    .max(255)
    .optional(),
  currency: currencyCode.optional(),
});

export const balanceRoutes: Route[] = [
  apiRoute('POST', '/user-games/{ug_id}/topup', {
    address: connection,
    handle: async ({ ug_id }, exchange) => {
      const { request, bus, caller } = exchange;
      const wallet = await walletOf(exchange, ug_id);
      const { amount, comment, currency } = bodyOf(exchange, topUp);
      const grant = {
        ...wallet,
        amount,
        memo: comment || undefined,
        currency: currency ?? (await firstCurrency(exchange, wallet.game)),
        idempotency_key: request.headers['idempotency-key'] as string | undefined,
      };
      return asTransaction(await bus.call(grantGameMoney, grant, caller), ug_id);
    },
  }),
  apiRoute('GET', '/user-games/{ug_id}/transactions', {
    address: connection.extend(listing.shape),
    handle: async ({ ug_id, cursor }, exchange) => {
      const wallet = await walletOf(exchange, ug_id);
      return list(
        exchange,
        cursor,
        (page) => exchange.bus.call(listGameWalletEntries, { ...wallet, ...page }, exchange.caller),
        (entries) => entries.map((entry) => asTransaction(entry, ug_id)),
      );
    },
  }),
];

async function walletOf(
  exchange: Exchange,
  id: number,
): Promise<{ game: string; user_id: string }> {
  const { game_id, user_id } = await exchange.bus.call(getMembership, { id }, exchange.caller);
  return { game: await gameOf(exchange, game_id), user_id };
}

async function firstCurrency({ bus, caller }: Exchange, game: string): Promise<string> {
  const [first] = (await bus.call(listCurrencies, { game }, caller)).items;
  return (first ?? (await bus.call(defineCurrency, { game, ...COINS }, caller))).code;
}

function asTransaction(entry: WalletEntry, user_game_id: number): object {
  const { id, kind, currency, amount, balance, memo, created_at } = entry;
  const type = kind === 'grant' ? 'topup' : kind;
  return { id, user_game_id, type, currency, amount, balance, comment: memo ?? '', created_at };
}
