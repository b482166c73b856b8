import { Injectable } from '@nestjs/common';
import { DomainError, type Game, getGame } from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyReply } from 'fastify';
import { LookupCache } from '../caching/lookup-cache';
import type { Exchange } from '../routing/route';
import { gameAddress } from './game-address';
import { GameFiles } from './game-files';

const VERSION_FOLDER = /^https?:\/\/[^/]+\/games\/([^/]+)\/([^/?#]+)\//;

/**
 * Serves builds that were made for the root of a site, and link to `/assets/main.js`. On the game's
 * own origin such a path means the version that the request comes from, or else the latest.
 */
@Injectable()
export class AbsolutePaths {
  private readonly games = new LookupCache<Game>({ max: 1_000, freshMs: 1_000 });

  constructor(
    private readonly bus: Bus,
    private readonly files: GameFiles,
  ) {}

  async send(exchange: Exchange, game: string, path: string): Promise<FastifyReply> {
    const { request, reply, caller } = exchange;
    const [, referrer, step] = VERSION_FOLDER.exec(request.headers.referer ?? '') ?? [];
    if (referrer === game) {
      const address = gameAddress(game, step);
      // What the file loads in its turn needs the pass too.
      if (address.pass) return reply.redirect(`/games/${game}/${step}${request.url}`);
      // Not redirected, or a module that is imported by both kinds of path would run twice.
      return this.files.send(exchange, address, path, 'no-cache');
    }

    const { latest_version } = await this.games.get(game, () =>
      this.bus.call(getGame, { game }, caller),
    );
    if (!latest_version) throw new DomainError('NOT_FOUND', `"${game}" has no version yet.`);
    const version = { game, version: latest_version.version };
    return this.files.send(exchange, { version }, path, 'no-cache');
  }
}
