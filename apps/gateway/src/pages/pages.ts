import { type DomainError, ERROR_STATUS } from '@playfield/contracts';
import { type Frame, markup, renderPage, type View } from '@playfield/pages';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { open } from '../access/access';
import { AbsolutePaths } from '../builds/absolute-paths';
import { GameOrigins } from '../builds/game-origins';
import { checkStorable } from '../http/json-body';
import type { Exchange, Route } from '../routing/route';
import { noRoute } from '../web/bundled-files';

/** The gateway's own pages run no script at all. */
const HEADERS = {
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'referrer-policy': 'same-origin',
};

export function sendPage(reply: FastifyReply, frame: Frame, view: View): FastifyReply {
  return reply.headers(HEADERS).type('text/html; charset=utf-8').send(renderPage(frame, view));
}

export function wantsJson({ headers }: FastifyRequest): boolean {
  return /^application\/json/i.test(headers.accept ?? '');
}

/**
 * A route of a dialect that has pages. A browser gets its errors as a page, and on a game's origin
 * the path stays the game's own.
 */
export function pageRoute(
  method: Route['method'],
  path: string,
  frame: Frame,
  handle: (exchange: Exchange) => Promise<unknown>,
): Route {
  return {
    method,
    path,
    allow: open,
    handle: (exchange) => {
      const { request, reply, get } = exchange;
      const game = get(GameOrigins).gameOf(request);
      if (game && method !== 'GET') throw noRoute(request);
      if (game) return get(AbsolutePaths).send(exchange, game, pathOf(request));
      if (method === 'GET') reply.header('access-control-allow-origin', '*');
      return handle(exchange).catch((error: DomainError) => {
        const status = ERROR_STATUS[error.code] as number | undefined;
        if (!status || !request.headers.accept?.includes('text/html')) throw error;
        return sendPage(reply.code(status), frame, {
          title: status === 404 ? 'Not found' : 'That did not work',
          body: markup`<p class="alert" role="alert">${error.message}</p>`,
        });
      });
    },
  };
}

function pathOf({ url }: FastifyRequest): string {
  const path = decodeURIComponent(url.split('?')[0] ?? '').slice(1);
  checkStorable(path);
  return path;
}
