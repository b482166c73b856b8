import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { DomainError } from '@playfield/contracts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { GameOrigins } from '../builds/game-origins';
import { CACHE_FOR_EVER, PAGE_HEADERS } from '../http/security-headers';
import type { Exchange } from '../routing/route';

/** The folders beside the gateway's own bundle that hold pages. */
const FOLDERS = ['docs', 'web'];
/** The names of these files change with their content. */
const HASHED = 'web/assets/';

let bundled: Set<string> | undefined;

export function isBundled(path: string): boolean {
  bundled ??= new Set(
    FOLDERS.map((folder) => join(__dirname, folder))
      .filter((folder) => existsSync(folder))
      .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile())
      .map((entry) => relative(__dirname, join(entry.parentPath, entry.name))),
  );
  return bundled.has(path);
}

export function sendBundledFile({ request, reply, get }: Exchange, path: string): FastifyReply {
  // On a game's origin, the game's script could read whatever is typed into these pages.
  if (!isBundled(path) || get(GameOrigins).gameOf(request)) throw noRoute(request);
  reply.headers(PAGE_HEADERS);
  if (path.startsWith(HASHED)) reply.header('cache-control', CACHE_FOR_EVER);
  return reply.sendFile(path, { cacheControl: false, acceptRanges: false });
}

export function noRoute({ method, url }: FastifyRequest): DomainError {
  return new DomainError('NOT_FOUND', `There is no ${method} ${url.split('?')[0]}. See /docs.`);
}
