import { Injectable } from '@nestjs/common';
import { boardChanged, DomainError, MAX_BOARDS_PER_GAME } from '@playfield/contracts';
import { lock } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { LRUCache } from 'lru-cache';
import { DataSource, type EntityManager, IsNull } from 'typeorm';
import { SharedWork } from '../engine/shared-work';
import { Board } from './board.entity';
import { type NewBoard, type Preset, presetBoard } from './board-rules';
import { seasonOver } from './seasons';

/**
 * Finds boards by their keys, mostly in memory. What it gives may be a moment old, which is safe:
 * Redis refuses a call that was made under rules that have changed since.
 */
@Injectable()
export class BoardDirectory {
  private readonly known = new LRUCache<string, Board>({ max: 100_000, ttl: 30_000 });
  private readonly reading = new SharedWork<Board | null>();
  private readonly making = new SharedWork<unknown>();
  private generation = 0;

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {
    signals.listen(boardChanged, ({ game_id, board }) => this.forget({ game_id, key: board }));
    signals.onGap(() => this.known.clear());
  }

  find(gameId: number, key: string): Board | null | Promise<Board | null> {
    const known = this.known.get(`${gameId}:${key}`);
    if (known) return this.unlessExpired(known);
    return this.read(gameId, key).then((board) => board && this.unlessExpired(board));
  }

  async findAll(gameId: number, keys: readonly string[]): Promise<(Board | null)[]> {
    const boards = [];
    for (const key of keys) boards.push(await this.find(gameId, key));
    return boards;
  }

  /** Makes those of the boards that are new, unless one of the names is refused. */
  async findOrMake(gameId: number, keys: readonly string[], preset: Preset): Promise<Board[]> {
    const found = await this.findAll(gameId, keys);
    if (found.every((board) => board !== null)) return found;

    const now = this.clock.now();
    const missing = new Set(keys.filter((_, index) => !found[index]));
    const boards = [...missing].map((key) => presetBoard(gameId, key, preset, now));
    // A crowd that opens a new board would otherwise queue for the game's lock, one by one.
    await this.making.run(JSON.stringify([gameId, ...missing]), () =>
      this.db.transaction((tx) => this.insert(tx, gameId, boards)),
    );
    for (const key of missing) {
      const board = await this.readFresh(gameId, key);
      if (board && !this.unlessExpired(board)) throw seasonOver(key);
    }
    return this.findOrMake(gameId, keys, preset);
  }

  /** Gives the ids of those that were made: a key that is taken is passed over. */
  async insert(tx: EntityManager, gameId: number, boards: NewBoard[]): Promise<number[]> {
    await lock(tx, `boards:${gameId}`);
    await tx.query('INSERT INTO journals (game_id) VALUES ($1) ON CONFLICT DO NOTHING', [gameId]);
    const inserted = await tx
      .createQueryBuilder()
      .insert()
      .into('boards')
      .values(boards)
      .orIgnore()
      .updateEntity(false)
      .returning('id')
      .execute();
    if (
      (await tx.countBy(Board, { game_id: gameId, deleted_at: IsNull() })) > MAX_BOARDS_PER_GAME
    ) {
      throw new DomainError(
        'CONFLICT',
        `A game may have ${MAX_BOARDS_PER_GAME} boards. Delete some first.`,
      );
    }
    return (inserted.raw as { id: number }[]).map(({ id }) => id);
  }

  forget({ game_id, key }: Pick<Board, 'game_id' | 'key'>): void {
    this.generation++;
    this.known.delete(`${game_id}:${key}`);
  }

  /** Call it after the change has been committed. */
  announceChange(board: Board): void {
    this.forget(board);
    this.signals.send(boardChanged, { game_id: board.game_id, board: board.key });
  }

  async readFresh(gameId: number, key: string): Promise<Board | null> {
    const { generation } = this;
    const board = await this.db.manager.findOneBy(Board, {
      game_id: gameId,
      key,
      deleted_at: IsNull(),
    });
    if (board && generation === this.generation) this.known.set(`${gameId}:${key}`, board);
    return board;
  }

  private async read(gameId: number, key: string): Promise<Board | null> {
    // A look-up that is under way may have begun before the board was made, so its "no" is not ours.
    const name = `${this.generation}:${gameId}:${key}`;
    const earlier = this.reading.current(name);
    return (
      (earlier && (await earlier)) ?? this.reading.run(name, () => this.readFresh(gameId, key))
    );
  }

  /** A board whose season is over counts as gone, even before it is deleted. */
  private unlessExpired(board: Board): Board | null {
    return board.expires_at && board.expires_at <= this.clock.now() ? null : board;
  }
}
