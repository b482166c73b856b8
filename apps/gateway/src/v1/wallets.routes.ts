import * as ops from '@playfield/contracts';
import { anyOf, anyone, player, privilege, scope, trustedServer, user } from '../access/access';
import { type Route, route } from '../routing/route';

const staff = privilege('economy');
const readers = anyOf(user, player, scope('wallets:read'), trustedServer);
const issuers = anyOf(privilege('publish'), scope('wallets:write'), trustedServer);
const inGame = '/v1/games/{game}/wallets/{user_id}';

export const walletRoutes: Route[] = [
  route('GET', '/v1/wallet', ops.getWallet, { allow: user }),
  route('GET', '/v1/wallet/entries', ops.listWalletEntries, { allow: user }),
  route('GET', '/v1/wallets/{user_id}', ops.getUserWallet, { allow: staff }),
  route('GET', '/v1/wallets/{user_id}/entries', ops.listUserWalletEntries, { allow: staff }),
  route('POST', '/v1/wallets/{user_id}/grants', ops.grantMoney, { allow: staff, status: 201 }),
  route('POST', '/v1/wallets/{user_id}/charges', ops.chargeMoney, { allow: staff, status: 201 }),
  route('GET', '/v1/ledger', ops.summariseLedger, { allow: staff }),

  route('GET', '/v1/games/{game}/currencies', ops.listCurrencies, { allow: anyone }),
  route('PUT', '/v1/games/{game}/currencies/{code}', ops.defineCurrency, {
    allow: anyOf(privilege('publish'), scope('wallets:write')),
  }),
  route('GET', inGame, ops.getGameWallet, { allow: readers }),
  route('GET', `${inGame}/entries`, ops.listGameWalletEntries, { allow: readers }),
  route('POST', `${inGame}/grants`, ops.grantGameMoney, { allow: issuers, status: 201 }),
  route('POST', `${inGame}/charges`, ops.chargeGameMoney, { allow: issuers, status: 201 }),
];
