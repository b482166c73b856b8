import type { IncomingHttpHeaders } from 'node:http';
import { Injectable } from '@nestjs/common';
import { type Caller, locateVersion, type Output } from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyReply } from 'fastify';
import { LookupCache } from '../caching/lookup-cache';
import { AssetsClient } from '../files/assets-client';
import { CACHE_FOR_EVER } from '../http/security-headers';
import type { Exchange } from '../routing/route';
import { GameOrigins } from './game-origins';
import { mustBuy, PlayPasses, type Version } from './play-passes';

/** Away from its own origin, a game's page runs with no origin at all. */
const SANDBOX = 'sandbox allow-scripts allow-pointer-lock allow-forms allow-modals';
/** The path holds the pass, so it is kept from shared caches and from other sites. */
const PASS_HEADERS = { 'cache-control': 'private, no-cache', 'referrer-policy': 'same-origin' };
/** Whoever sees a game sees its cover, bought or not. */
const COVER = 'thumbnail.png';

type Build = Output<typeof locateVersion>;

/** Serves the files of a game's version from the assets service. */
@Injectable()
export class GameFiles {
  private readonly builds = new LookupCache<Build>({ max: 10_000, freshMs: 1_000 });

  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
    private readonly origins: GameOrigins,
    private readonly passes: PlayPasses,
  ) {}

  async send(
    exchange: Exchange,
    version: Version,
    path: string,
    pass?: string,
  ): Promise<FastifyReply> {
    const { request, reply } = exchange;
    const caller = pass ? this.passes.holderOf(version, pass, exchange.caller) : exchange.caller;
    const build = await this.locate(version, caller);
    if (!build.playable && path !== COVER) throw mustBuy(version, build.content_id);
    const atHome = this.origins.isHostOf(request, version.game);
    if (!atHome && isNavigation(request.headers)) {
      const origin = this.origins.originOf(request, version.game);
      if (origin) return reply.redirect(origin + request.url);
    }

    const file = await this.assets.relay(exchange, `/builds/${build.asset_id}`, { path }, caller);
    if (atHome) reply.removeHeader('content-security-policy');
    else reply.header('content-security-policy', SANDBOX).header('vary', 'sec-fetch-dest, origin');
    if (file.statusCode !== 416)
      reply.headers(pass ? PASS_HEADERS : { 'cache-control': CACHE_FOR_EVER });
    return reply.send(file);
  }

  private locate(version: Version, caller: Caller): Build | Promise<Build> {
    const who = caller.kind === 'user' ? [caller.userId, ...caller.privileges].join() : '';
    return this.builds.get(`${who}/${version.version}/${version.game}`, () =>
      this.bus.call(locateVersion, version, caller),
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
