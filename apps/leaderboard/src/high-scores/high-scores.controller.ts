import { Controller } from '@nestjs/common';
import {
  type Caller,
  findGames,
  findUsers,
  HIGH_SCORES_BOARD,
  type HighScore,
  type Input,
  listHighScores,
  listUserHighScores,
  type Output,
  type Page,
  readCursor,
  serialId,
  toPage,
  userId,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { BoardAccess } from '../boards/board-access';
import { BoardDirectory } from '../boards/board-directory';
import { RankingsService } from '../rankings/rankings.service';

const USERS_PER_CALL = 100;
const REACHED_AT = 'coalesce(to_timestamp(reached_at / 1000.0), boards.created_at) AS reached_at';

interface EntryRow {
  readonly game_id: number;
  readonly user_id: string;
  readonly score: number;
  readonly reached_at: Date;
}

/** The one board of each game that the portal shows. */
@Controller()
export class HighScoresController {
  constructor(
    private readonly access: BoardAccess,
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: BoardDirectory,
    private readonly rankings: RankingsService,
  ) {}

  @Handles(listHighScores)
  async ofGame(
    input: Input<typeof listHighScores>,
    caller: Caller,
  ): Promise<Output<typeof listHighScores>> {
    const gameId = await this.access.visibleGame(input.game, caller);
    const board = await this.directory.find(gameId, HIGH_SCORES_BOARD);
    if (!board || board.archived) return { entries: [], total_entries: 0 };

    const ranking = await this.rankings.page({ ...input, board: HIGH_SCORES_BOARD }, caller);
    const ids = ranking.entries.map(({ user_id }) => user_id);
    const [names, stored] = await Promise.all([
      this.namesOf(ids, caller),
      rows<EntryRow>(
        this.db,
        `SELECT user_id, score, ${REACHED_AT} FROM entries JOIN boards ON id = board_id
         WHERE board_id = $1 AND window_key = $2 AND user_id = ANY ($3)`,
        [board.id, ranking.window_key, ids],
      ),
    ]);
    const byUser = new Map(stored.map((row) => [row.user_id, row]));
    // A score that Postgres lacks is of a closed window, or is seconds old and not yet folded.
    const otherwise = ranking.snapshot_time ?? this.clock.now().toISOString();
    const entries = ranking.entries.map(({ user_id, score, rank }) => {
      const row = byUser.get(user_id);
      const reached_at = row?.score === score ? row.reached_at.toISOString() : otherwise;
      return { user_id, username: names.get(user_id) ?? null, score, rank, reached_at };
    });
    return { entries, total_entries: ranking.total_entries };
  }

  @Handles(listUserHighScores)
  async ofUser(
    { user_id, limit, cursor }: Input<typeof listUserHighScores>,
    caller: Caller,
  ): Promise<Page<HighScore>> {
    const found = await rows<EntryRow>(
      this.db,
      `SELECT DISTINCT ON (game_id) game_id, score, ${REACHED_AT}
       FROM entries JOIN boards ON id = board_id
       WHERE user_id = $1 AND length(user_id) = 36 AND key = $2 AND game_id > $3
         AND deleted_at IS NULL AND NOT archived AND visibility = ANY ($4)
         AND coalesce(deadline > $5, true)
         AND NOT EXISTS (SELECT FROM hidden_players WHERE user_id = $1 AND hidden)
       ORDER BY game_id, sequence DESC LIMIT $6`,
      [
        user_id,
        HIGH_SCORES_BOARD,
        readCursor(cursor, serialId) ?? 0,
        caller.kind === 'user' ? ['public', 'players'] : ['public'],
        this.clock.now().getTime(),
        limit + 1,
      ],
    );
    const { items, next_cursor } = toPage(
      found,
      limit,
      ({ game_id }) => game_id,
      (row) => row,
    );
    const ids = items.map(({ game_id }) => game_id);
    const games = (await this.bus.call(findGames, { ids }, caller)).items;
    const visible = items.flatMap(({ game_id, score, reached_at }) => {
      const game = games.find(({ id }) => id === game_id);
      return game ? [{ game, score, reached_at: reached_at.toISOString() }] : [];
    });
    return { items: visible, next_cursor };
  }

  private async namesOf(playerIds: string[], caller: Caller): Promise<Map<string, string>> {
    const ids = playerIds.filter((id) => userId.safeParse(id).success);
    const calls = [];
    while (ids.length > 0) {
      calls.push(this.bus.call(findUsers, { ids: ids.splice(0, USERS_PER_CALL) }, caller));
    }
    const users = (await Promise.all(calls)).flatMap(({ items }) => items);
    return new Map(users.map(({ id, username }) => [id, username]));
  }
}
