import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Content,
  type createGame,
  type Game,
  type GameRef,
  type GameVersion,
  type Input,
  type listGames,
  type Page,
  type resolveGame,
  type UserCaller,
} from '@playfield/contracts';
import { contentPage } from '../contents/content-page';
import { ContentViewsService } from '../contents/content-views.service';
import { ContentsService } from '../contents/contents.service';
import { SearchService } from '../search/search.service';
import { VersionsService } from '../versions/versions.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { PlayAccessService } from './play-access.service';

/** Games are content like any other. This is the short view of them that players get. */
@Injectable()
export class GamesService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly contents: ContentsService,
    private readonly play: PlayAccessService,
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
    if (to === 'play') return this.play.playable(slug, caller);
    const game = await (to === 'manage'
      ? this.access.manageableGame(slug, caller)
      : this.access.viewableGame(slug, caller));
    return { id: game.id, slug };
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
