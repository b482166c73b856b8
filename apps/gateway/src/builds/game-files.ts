import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { Duplex, pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import {
  type Caller,
  gameChanged,
  locateVersion,
  type Output,
  systemCaller,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LookupCache } from '../caching/lookup-cache';
import { AssetsClient } from '../files/assets-client';
import { ISOLATION_HEADERS } from '../http/security-headers';
import type { Exchange } from '../routing/route';
import type { GameAddress } from './game-address';
import { GameOrigins, isSecureContext } from './game-origins';
import { withParentBridge } from './parent-bridge';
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
    signals: Signals,
  ) {
    signals.listen(gameChanged, ({ id }) => this.builds.forget((build) => build.content_id === id));
  }

  async send(
    exchange: Exchange,
    { version, pass }: GameAddress,
    path: string,
    caching: string,
  ): Promise<FastifyReply> {
    const { request, reply } = exchange;
    const caller = pass ? this.passes.holderOf(version, pass, exchange.caller) : exchange.caller;
    const build = await this.locate(version, caller);
    if (!build.playable && path !== COVER) throw mustBuy(version, build.content_id);
    const atHome = this.origins.gameOf(request) === version.game;
    if (build.cross_origin_isolated) reply.headers(ISOLATION_HEADERS);
    if (!atHome && isNavigation(request.headers)) {
      const origin = this.origins.originOf(request, version.game);
      if (origin) return reply.redirect(origin + request.url);
    }

    const file = await (path === COVER && build.cover_asset_id
      ? this.assets.relay(
          exchange,
          `/files/${build.cover_asset_id}`,
          { part: 'file' },
          systemCaller(caller),
        )
      : this.assets.relay(exchange, `/builds/${build.asset_id}`, { path }, caller));
    if (atHome) reply.removeHeader('content-security-policy');
    // A browser refuses to open a sandboxed page that has an opener policy.
    else
      reply.header('content-security-policy', SANDBOX).removeHeader('cross-origin-opener-policy');
    if (!atHome || isPage(file))
      reply.header('vary', 'sec-fetch-dest, upgrade-insecure-requests, origin');
    if (file.statusCode !== 416) reply.headers(pass ? PASS_HEADERS : { 'cache-control': caching });
    return reply.send(readableBy(exchange, file));
  }

  private locate(version: Version, caller: Caller): Build | Promise<Build> {
    const who = caller.kind === 'user' ? [caller.userId, ...caller.privileges].join() : '';
    return this.builds.get(`${who}/${version.version}/${version.game}`, () =>
      this.bus.call(locateVersion, version, caller),
    );
  }
}

/** The file as it is, unless this browser needs it changed. */
function readableBy({ request, reply }: Exchange, file: IncomingMessage): Readable {
  const change = file.statusCode === 200 && request.method !== 'HEAD' && changeFor(request, file);
  if (!change) return file;
  for (const name of ['content-encoding', 'content-length', 'accept-ranges'])
    reply.removeHeader(name);
  return pipeline(file, change, () => undefined);
}

function changeFor(request: FastifyRequest, file: IncomingMessage): Duplex | undefined {
  if (isPage(file) && isNavigation(request.headers)) return Duplex.from(withParentBridge);
  // Over plain HTTP a browser takes no Brotli, and a Unity build may have nothing else.
  if (file.headers['content-encoding'] !== 'br' || isSecureContext(request)) return undefined;
  const takesBrotli = /\bbr\b/.test(request.headers['accept-encoding'] ?? 'br');
  return takesBrotli ? undefined : createBrotliDecompress();
}

function isPage({ headers }: IncomingMessage): boolean {
  return headers['content-type'] === 'text/html' && !headers['content-encoding'];
}

/** Browsers send `Sec-Fetch-Dest` only to secure hosts, and the other header only for pages. */
function isNavigation(headers: IncomingHttpHeaders): boolean {
  const destination = headers['sec-fetch-dest'];
  return (
    destination === 'document' || destination === 'iframe' || 'upgrade-insecure-requests' in headers
  );
}
