import { open } from '../access/access';
import type { Exchange, Route } from '../routing/route';
import { CACHE_FOR_EVER } from '../http/security-headers';
import { gameAddress } from './game-address';
import { GameFiles } from './game-files';

function sendGameFile(exchange: Exchange): unknown {
  const { request, reply, get } = exchange;
  const { game, version, '*': path = '' } = request.params as Record<string, string | undefined>;
  const address = gameAddress(game, version);
  const [location = ''] = request.url.split('?');
  // Without the slash, the page's relative links would point beside the version, not into it.
  if (path === '' && !location.endsWith('/')) {
    return reply.redirect(`${location}/${request.url.slice(location.length)}`, 308);
  }
  return get(GameFiles).send(exchange, address, path, CACHE_FOR_EVER);
}

export const gameFileRoutes: Route[] = [
  { method: 'GET', path: '/games/{game}/{version}', allow: open, handle: sendGameFile },
  { method: 'GET', path: '/games/{game}/{version}/*', allow: open, handle: sendGameFile },
];
