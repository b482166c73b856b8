import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type createGame,
  type deleteGame,
  type Game,
  gameChanged,
  type GameRef,
  holds,
  type Input,
  type listGames,
  type Page,
  type resolveGame,
  type updateGame,
  type UserCaller,
} from '@playfield/contracts';
import { Parameters, preparedRows } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { contentPage } from '../contents/content-page';
import { ContentsService } from '../contents/contents.service';
import { DeletionService } from '../contents/deletion.service';
import { SearchService } from '../search/search.service';
import { UsersService } from '../users/users.service';
import { VersionsService } from '../versions/versions.service';
import { ContentAccessService, noSuchContent } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';
import { PlayAccessService } from './play-access.service';

type GameRow = Omit<Game, 'author' | 'latest_version' | 'created_at'> & {
  readonly user_id: string;
  readonly created_at: Date;
};

/** Games are content like any other. This is the short view of them that players get. */
@Injectable()
export class GamesService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly contents: ContentsService,
    private readonly db: DataSource,
    private readonly deletion: DeletionService,
    private readonly play: PlayAccessService,
    private readonly search: SearchService,
    private readonly signals: Signals,
    private readonly users: UsersService,
    private readonly versions: VersionsService,
  ) {}

  async create(input: Input<typeof createGame>, caller: UserCaller): Promise<Game> {
    return this.one(await this.contents.create({ ...input, type: 'game' }, caller), caller);
  }

  async get(slug: string, caller: Caller): Promise<Game> {
    return this.one((await this.access.viewableGame(slug, caller)).id, caller);
  }

  async update(
    { game, as_staff, ...changes }: Input<typeof updateGame>,
    caller: UserCaller,
  ): Promise<Game> {
    const { id } = await this.access.operableGame(game, caller);
    await this.contents.update(id, changes, caller, as_staff && holds(caller, 'moderate'));
    this.signals.send(gameChanged, { id, slug: game });
    return this.one(id, caller);
  }

  async delete(
    { game: slug, as_staff }: Input<typeof deleteGame>,
    caller: UserCaller,
  ): Promise<void> {
    const { id } = await this.access.operableGame(slug, caller);
    await this.deletion.deleteWork(id, caller, as_staff && holds(caller, 'moderate'));
    this.signals.send(gameChanged, { id, slug });
  }

  async list(query: Input<typeof listGames>, caller: Caller): Promise<Page<Game>> {
    const hits = await this.search.find({ ...query, type: ['game'] }, caller);
    const ids = hits.slice(0, query.limit).map(({ id }) => id);
    const games = new Map((await this.many(ids, caller)).map((game) => [game.id, game]));
    return contentPage(hits, query.limit, ({ position }) => position, games);
  }

  /** In the order given. What the caller may not see is left out. */
  async many(ids: number[], caller: Caller): Promise<Game[]> {
    const parameters = new Parameters();
    const [found, latest] = await Promise.all([
      preparedRows<GameRow>(
        this.db,
        `SELECT id, slug, name, description, user_id, score_count, cross_origin_isolated, created_at
         FROM contents c JOIN unnest(${parameters.add(ids)}::integer[])
           WITH ORDINALITY AS wanted (id, place) USING (id)
         WHERE ${new Viewer(caller, parameters).sees('c')} ORDER BY place`,
        parameters.values,
      ),
      this.versions.latestOf(ids, caller),
    ]);
    const authorOf = await this.users.authors(
      found.map(({ user_id }) => user_id),
      caller,
    );
    return found.map(({ user_id, created_at, ...game }) => ({
      ...game,
      author: authorOf(user_id),
      latest_version: latest.get(game.id) ?? null,
      created_at: created_at.toISOString(),
    }));
  }

  async resolve({ game: slug, to }: Input<typeof resolveGame>, caller: Caller): Promise<GameRef> {
    if (to === 'play') return this.play.playable(slug, caller);
    const find = (
      { view: 'viewableGame', manage: 'manageableGame', operate: 'operableGame' } as const
    )[to];
    return { id: (await this.access[find](slug, caller)).id, slug };
  }

  private async one(id: number, caller: Caller): Promise<Game> {
    const [game] = await this.many([id], caller);
    if (!game) throw noSuchContent(id);
    return game;
  }
}
