import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { onlyRow, rows } from '@playfield/database';
import { Clock, Every, Log, Metrics } from '@playfield/service';
import { DataSource } from 'typeorm';
import { CallBatcher } from '../engine/call-batcher';
import { RankStore } from '../engine/rank-store';
import { HiddenPlayers } from '../privacy/hidden-players';
import { Journal } from './journal';

const FLUSH_SECONDS = 0.25;
const FOLD_SECONDS = 30;
const PATROL_SECONDS = 2;
const SMALL_BACKLOG_BYTES = 10_000;
const GAMES_AT_ONCE = 4;

/** The timed work that keeps Postgres close behind Redis. */
@Injectable()
export class JournalKeeper implements BeforeApplicationShutdown {
  constructor(
    private readonly batcher: CallBatcher,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly hidden: HiddenPlayers,
    private readonly journal: Journal,
    private readonly log: Log,
    private readonly store: RankStore,
    metrics: Metrics,
  ) {
    metrics.gauge(
      'playfield_unfolded_journal_batches',
      'Batches of scores that Postgres holds, but has not turned into entries',
      'leaderboard',
      async () =>
        (await onlyRow<{ count: number }>(db, 'SELECT count(*) FROM journal_batches')).count,
    );
  }

  @Every(FLUSH_SECONDS)
  async flushWritten(): Promise<void> {
    const { unflushed } = this.batcher;
    const games = [...unflushed];
    unflushed.clear();
    // After a failure, the patrol finds what is left.
    await this.forEach(games, (gameId) => this.journal.flush(gameId));
  }

  @Every(FOLD_SECONDS)
  async foldFlushed(): Promise<void> {
    const games = await rows<{ game_id: number }>(
      this.db,
      'SELECT DISTINCT game_id FROM journal_batches',
    );
    for (const { game_id } of games) await this.journal.fold(game_id);
  }

  /** Waiting saves work only where many scores come, so the other games are kept up to date. */
  @Every(PATROL_SECONDS)
  async foldSmall(): Promise<void> {
    const games = await rows<{ game_id: number }>(
      this.db,
      'SELECT game_id FROM journal_batches GROUP BY game_id HAVING sum(octet_length(records)) < $1',
      [SMALL_BACKLOG_BYTES],
    );
    for (const { game_id } of games) await this.journal.fold(game_id);
  }

  /** Finds journals that a replica left when it died, and games that Redis has fallen behind on. */
  @Every(PATROL_SECONDS)
  async patrol(): Promise<void> {
    await this.forEach(await this.gamesOutOfStep(), async (gameId) => {
      await this.journal.flush(gameId);
      await this.hidden.applyTo(gameId);
    });
  }

  /** Afterwards, `entries` has every write that was acknowledged before, in any game. */
  async settleAll(): Promise<void> {
    for (const gameId of await this.gamesOutOfStep()) await this.journal.flush(gameId);
    await this.foldFlushed();
  }

  /** Redis sheds an expired score when its window is next used; this does it for Postgres. */
  @Every(600)
  async pruneExpired(): Promise<void> {
    await this.db.query(
      `DELETE FROM entries WHERE ctid = ANY (ARRAY(
         SELECT ctid FROM entries WHERE deadline <= $1 FOR UPDATE SKIP LOCKED
       ))`,
      [this.clock.now().getTime()],
    );
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.flushWritten();
  }

  private async gamesOutOfStep(): Promise<number[]> {
    const games = await rows<{ game_id: number; sequence: number }>(this.db, 'TABLE journals');
    const latestBan = await this.hidden.latestRevision();
    const checks = games.map(async ({ game_id, sequence }) => {
      const marks = await this.store
        .readState(game_id, 'sequence', 'trimmed', 'bans')
        // A node of a cluster may be away. Flushing this game will say so; the others go on.
        .catch(() => ['', '', '']);
      const [reached, trimmed, bans] = marks;
      const inStep =
        reached === String(sequence) && trimmed === reached && Number(bans) >= latestBan;
      return reached === null || inStep ? [] : [game_id];
    });
    return (await Promise.all(checks)).flat();
  }

  /** One game's failure does not hold up the others. */
  private async forEach(
    games: number[],
    work: (gameId: number) => Promise<unknown>,
  ): Promise<void> {
    const queue = games.values();
    const worker = async (): Promise<void> => {
      for (const gameId of queue) {
        await work(gameId).catch((err: unknown) =>
          this.log.warn({ err, game_id: gameId }, 'Scores are waiting in the journal'),
        );
      }
    };
    await Promise.all(Array.from({ length: GAMES_AT_ONCE }, worker));
  }
}
