import type { IncomingHttpHeaders } from 'node:http';
import { Injectable } from '@nestjs/common';
import { type Caller, type Input, locateVersion } from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyReply } from 'fastify';
import { LookupCache } from '../caching/lookup-cache';
import { CACHE_FOR_EVER } from '../http/security-headers';
import type { Exchange } from '../routing/route';
import { AssetsClient } from './assets-client';
import { GameOrigins } from './game-origins';

/** Away from its own origin, a game's page runs with no origin at all. */
const SANDBOX = 'sandbox allow-scripts allow-pointer-lock allow-forms allow-modals';

const ASKED = ['range', 'if-range', 'if-none-match'];
const ANSWERED = ['content-type', 'content-length', 'content-range', 'accept-ranges', 'etag'];

type Version = Input<typeof locateVersion>;

/** Serves the files of a game's version from the assets service. */
@Injectable()
export class GameFiles {
  private readonly builds = new LookupCache<string>({ max: 10_000, freshMs: 1_000 });

  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
    private readonly origins: GameOrigins,
  ) {}

  async send(
    { request, reply, caller }: Exchange,
    version: Version,
    path: string,
  ): Promise<FastifyReply> {
    const assetId = await this.locate(version, caller);
    const atHome = this.origins.isHostOf(request, version.game);
    if (!atHome && isNavigation(request.headers)) {
      const origin = this.origins.originOf(request, version.game);
      if (origin) return reply.redirect(origin + request.url);
    }

    const file = await this.assets.send(
      {
        method: request.method,
        path: `/builds/${assetId}`,
        query: { path },
        headers: pick(request.headers, ASKED),
      },
      caller,
    );
    if (atHome) reply.removeHeader('content-security-policy');
    else reply.header('content-security-policy', SANDBOX).header('vary', 'sec-fetch-dest, origin');
    reply.code(file.statusCode ?? 200).headers(pick(file.headers, ANSWERED));
    if (file.statusCode !== 416) reply.header('cache-control', CACHE_FOR_EVER);
    return reply.send(file);
  }

  private locate(version: Version, caller: Caller): string | Promise<string> {
    return this.builds.get(
      `${version.version}/${version.game}`,
      async () => (await this.bus.call(locateVersion, version, caller)).asset_id,
    );
  }
}

/** Browsers send `Sec-Fetch-Dest` only to secure hosts, and the other header only for pages. */
function isNavigation(headers: IncomingHttpHeaders): boolean {
  const destination = headers['sec-fetch-dest'];
  return (
    destination === 'document' || destination === 'iframe' || 'upgrade-insecure-requests' in headers
  );
}

function pick(headers: IncomingHttpHeaders, names: string[]): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.includes(name)));
}
