import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  type Caller,
  type createGame,
  createGameSettings,
  findUsers,
  type Game,
  type Input,
  type listGames,
  type Page,
  readCursor,
  serialId,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { onlyRow, violates } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { LessThan, Repository } from 'typeorm';
import { Content } from '../contents/content.entity';
import { VersionsService } from '../versions/versions.service';
import { GameAccessService } from './game-access.service';
import { slugCandidates } from './slugs';

@Injectable()
export class GamesService {
  constructor(
    @InjectRepository(Content) private readonly contents: Repository<Content>,
    private readonly access: GameAccessService,
    private readonly bus: Bus,
    private readonly versions: VersionsService,
  ) {}

  async create(
    { name, description, max_players }: Input<typeof createGame>,
    caller: UserCaller,
  ): Promise<Game> {
    // The settings come first: if the rest fails, they lie under an id that is never used again,
    // whereas a game without them could not be played.
    const { id } = await onlyRow<{ id: number }>(
      this.contents.manager,
      `SELECT nextval('contents_id_seq') AS id`,
    );
    await this.bus.call(createGameSettings, { id, max_players }, caller);

    const game = this.contents.create({
      id,
      type: 'game',
      name,
      description,
      user_id: caller.userId,
    });
    await this.insertUnderFreeSlug(game);
    return present(game, caller.username, null);
  }

  async get(slug: string, caller: Caller): Promise<Game> {
    const game = await this.access.viewable(slug);
    return (await this.presenter([game], caller))(game);
  }

  async list(
    { limit, cursor, author_id }: Input<typeof listGames>,
    caller: Caller,
  ): Promise<Page<Game>> {
    const before = readCursor(cursor, serialId);
    const games = await this.contents.find({
      where: {
        type: 'game',
        ...(before && { id: LessThan(before) }),
        ...(author_id && { user_id: author_id }),
      },
      order: { id: 'DESC' },
      take: limit + 1,
    });
    return toPage(
      games,
      limit,
      ({ id }) => id,
      await this.presenter(games.slice(0, limit), caller),
    );
  }

  private async insertUnderFreeSlug(game: Content): Promise<void> {
    for (game.slug of slugCandidates(game.name, game.id)) {
      try {
        await this.contents.insert(game);
        return;
      } catch (error) {
        if (!violates(error, 'slug_taken')) throw error;
      }
    }
    throw new Error(`No slug is free for game ${game.id}.`);
  }

  /** Loads what the games are shown with, in one call and one query however many they are. */
  private async presenter(games: Content[], caller: Caller): Promise<(game: Content) => Game> {
    const ids = [...new Set(games.map(({ user_id }) => user_id))];
    const [authors, versions] = await Promise.all([
      this.bus.call(findUsers, { ids }, caller),
      this.versions.latestOf(games),
    ]);
    const usernames = new Map(authors.items.map(({ id, username }) => [id, username]));
    return (game) =>
      present(game, usernames.get(game.user_id) ?? '', versions.get(game.id) ?? null);
  }
}

function present(game: Content, username: string, latest: Game['latest_version']): Game {
  return {
    id: game.id,
    slug: game.slug,
    name: game.name,
    description: game.description,
    author: { id: game.user_id, username },
    latest_version: latest,
    created_at: game.created_at.toISOString(),
  };
}
