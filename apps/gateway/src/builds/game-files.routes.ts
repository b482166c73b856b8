import { locateVersion, validate } from '@playfield/contracts';
import { open } from '../access/access';
import { inputReader } from '../routing/request-input';
import type { Exchange, Route } from '../routing/route';
import { GameFiles } from './game-files';

const readVersion = inputReader('GET', locateVersion.input);

function sendGameFile(exchange: Exchange): unknown {
  const { request, reply, get } = exchange;
  const version = validate(locateVersion.input, readVersion(request));
  const path = (request.params as { '*'?: string })['*'] ?? '';
  const [location = ''] = request.url.split('?');
  // Without the slash, the page's relative links would point beside the version, not into it.
  if (path === '' && !location.endsWith('/')) {
    return reply.redirect(`${location}/${request.url.slice(location.length)}`, 308);
  }
  return get(GameFiles).send(exchange, version, path);
}

export const gameFileRoutes: Route[] = [
  { method: 'GET', path: '/games/{game}/{version}', allow: open, handle: sendGameFile },
  { method: 'GET', path: '/games/{game}/{version}/*', allow: open, handle: sendGameFile },
];
