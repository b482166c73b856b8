import { open } from '../access/access';
import { AbsolutePaths } from '../builds/absolute-paths';
import { GameOrigins } from '../builds/game-origins';
import { ISOLATION_HEADERS } from '../http/security-headers';
import type { Method, Route } from '../routing/route';
import { isBundled, noRoute, sendBundledFile } from './bundled-files';

const WRITES: Method[] = ['POST', 'PUT', 'PATCH', 'DELETE'];

/** Whatever no other route takes: a game's file, one of the web app, one of its pages, or a mistake. */
export const webRoutes: Route[] = [
  {
    method: 'GET',
    path: '/*',
    allow: open,
    handle: (exchange) => {
      const { params, headers, query } = exchange.request;
      const path = (params as { '*': string })['*'];
      const game = exchange.get(GameOrigins).gameOf(exchange.request);
      if (game) return exchange.get(AbsolutePaths).send(exchange, game, path);
      const isPage =
        path === '' ||
        (!isBundled(`web/${path}`) &&
          !path.startsWith('v1/') &&
          headers.accept?.includes('text/html'));
      // The portal asks for this on the page of an isolated game.
      if (isPage && 'isolated' in (query as object)) exchange.reply.headers(ISOLATION_HEADERS);
      return sendBundledFile(exchange, isPage ? 'web/index.html' : `web/${path}`);
    },
  },
  ...WRITES.map((method): Route => ({
    method,
    path: '/*',
    allow: open,
    handle: ({ request }) => Promise.reject(noRoute(request)),
  })),
];
