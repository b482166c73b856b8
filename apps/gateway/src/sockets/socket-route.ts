import { DomainError } from '@playfield/contracts';
import type { Exchange, Route } from '../routing/route';
import type { Peer } from './peer';
import { Sockets } from './sockets';
import { asksForWebSocket } from './upgrades';

/**
 * Serves a WebSocket. `prepare` runs before the upgrade, so what it throws is answered as on any
 * route; the function that it gives is then handed the peer.
 */
export function socketRoute(
  path: string,
  { allow }: Pick<Route, 'allow'>,
  prepare: (exchange: Exchange) => Promise<(peer: Peer) => void>,
): Route {
  return {
    method: 'GET',
    path,
    allow,
    handle: async (exchange) => {
      if (!asksForWebSocket(exchange.request.raw)) {
        throw new DomainError('INVALID_INPUT', 'This route is a WebSocket. Open it with ws://.');
      }
      exchange.get(Sockets).accept(exchange, await prepare(exchange));
    },
  };
}
