import * as ops from '@playfield/contracts';
import { anyone, privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

const trade = privilege('trade');

export const storeRoutes: Route[] = [
  route('POST', '/v1/contents/{id}/purchase', ops.purchase, { allow: trade, status: 201 }),
  route('GET', '/v1/users/{user_id}/inventory', ops.listInventory, { allow: anyone }),
  route('GET', '/v1/ownerships/{id}/provenance', ops.traceOwnership, { allow: anyone }),
  route('POST', '/v1/ownerships/{id}/gift', ops.giveOwnership, { allow: trade, status: 201 }),
  route('POST', '/v1/ownerships/{id}/refund', ops.refundPurchase, { allow: user }),

  route('POST', '/v1/trades', ops.proposeTrade, { allow: trade, status: 201 }),
  route('GET', '/v1/trades', ops.listTrades, { allow: user }),
  route('GET', '/v1/trades/{id}', ops.getTrade, { allow: user }),
  route('POST', '/v1/trades/{id}/accept', ops.acceptTrade, { allow: trade }),
  route('POST', '/v1/trades/{id}/decline', ops.declineTrade, { allow: user }),
  route('POST', '/v1/trades/{id}/cancel', ops.cancelTrade, { allow: user }),
];
