import { locateVersion, validate } from '@playfield/contracts';
import { open } from '../access/access';
import type { Exchange, Route } from '../routing/route';
import { GameFiles } from './game-files';

function sendGameFile(exchange: Exchange): unknown {
  const { request, reply, get } = exchange;
  const {
    game,
    version: step = '',
    '*': path = '',
  } = request.params as Record<string, string | undefined>;
  const [number = '', pass] = step.split('~');
  const version = validate(locateVersion.input, {
    game,
    version: /^\d+$/.test(number) ? Number(number) : number,
  });
  const [location = ''] = request.url.split('?');
  // Without the slash, the page's relative links would point beside the version, not into it.
  if (path === '' && !location.endsWith('/')) {
    return reply.redirect(`${location}/${request.url.slice(location.length)}`, 308);
  }
  return get(GameFiles).send(exchange, version, path, pass);
}

export const gameFileRoutes: Route[] = [
  { method: 'GET', path: '/games/{game}/{version}', allow: open, handle: sendGameFile },
  { method: 'GET', path: '/games/{game}/{version}/*', allow: open, handle: sendGameFile },
];
