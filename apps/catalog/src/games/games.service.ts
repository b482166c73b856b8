import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Content,
  type createGame,
  DomainError,
  type Game,
  type GameRef,
  type GameVersion,
  type Input,
  type listGames,
  type Page,
  type resolveGame,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { DataSource } from 'typeorm';
import { contentPage } from '../contents/content-page';
import { ContentViewsService } from '../contents/content-views.service';
import { ContentsService } from '../contents/contents.service';
import { SearchService } from '../search/search.service';
import { VersionsService } from '../versions/versions.service';
import { ContentAccessService } from '../visibility/content-access.service';

/** Games are content like any other. This is the short view of them that players get. */
@Injectable()
export class GamesService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly contents: ContentsService,
    private readonly db: DataSource,
    private readonly search: SearchService,
    private readonly versions: VersionsService,
    private readonly views: ContentViewsService,
  ) {}

  async create(input: Input<typeof createGame>, caller: UserCaller): Promise<Game> {
    const id = await this.contents.create({ ...input, type: 'game' }, caller);
    return present(await this.views.one(id, caller), new Map());
  }

  async get(slug: string, caller: Caller): Promise<Game> {
    const { id } = await this.access.viewableGame(slug, caller);
    const [game, latest] = await Promise.all([
      this.views.one(id, caller),
      this.versions.latestOf([id], caller),
    ]);
    return present(game, latest);
  }

  async list(query: Input<typeof listGames>, caller: Caller): Promise<Page<Game>> {
    const hits = await this.search.find({ ...query, type: ['game'] }, caller);
    const ids = hits.slice(0, query.limit).map(({ id }) => id);
    const [views, latest] = await Promise.all([
      this.views.many(ids, caller),
      this.versions.latestOf(ids, caller),
    ]);
    const { items, next_cursor } = contentPage(
      hits,
      query.limit,
      ({ position }) => position,
      views,
    );
    return { items: items.map((game) => present(game, latest)), next_cursor };
  }

  async resolve({ game: slug, to }: Input<typeof resolveGame>, caller: Caller): Promise<GameRef> {
    const game = await (to === 'manage'
      ? this.access.manageableGame(slug, caller)
      : this.access.viewableGame(slug, caller));
    if (to === 'play' && !game.owned && !game.editable && (await this.hasPrice(game.id))) {
      throw new DomainError('PURCHASE_REQUIRED', `Buy "${slug}" to play it.`, {
        content_id: game.id,
      });
    }
    return { id: game.id, slug };
  }

  private async hasPrice(id: number): Promise<boolean> {
    return (
      (await firstRow(this.db, 'SELECT true FROM prices WHERE content_id = $1 AND price > 0', [
        id,
      ])) !== undefined
    );
  }
}

function present(
  { id, slug, name, description, author, created_at }: Content,
  latest: ReadonlyMap<number, GameVersion>,
): Game {
  return {
    id,
    slug: slug ?? '',
    name,
    description,
    author,
    latest_version: latest.get(id) ?? null,
    created_at,
  };
}
