import { Injectable } from '@nestjs/common';
import { feedScore, getStanding, hasCode, ifNotFound, systemCaller } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Clock, Every, Log } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Tenants } from '../tenants/tenants';

const BATCH = 500;
/** By then every call of a try has been answered or dropped. */
const LEASE_SECONDS = 20;

interface WaitingScore {
  readonly seq: number;
  readonly game_id: number;
  readonly board: string;
  readonly user_id: string;
  readonly score: number;
  readonly attempts: number;
}

/**
 * Takes the scores of scoring rules to their boards. A board passes over the number that it last
 * took for an entry, so an entry's scores go one at a time. The number is also in the entry's
 * metadata, where a second try looks first, since that outlasts a loss of Redis's data.
 */
@Injectable()
export class ScoreFeeder {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly tenants: Tenants,
  ) {}

  @Every(0.5)
  async feedDue(): Promise<boolean> {
    const scores = await rows<WaitingScore>(
      this.db,
      `UPDATE waiting_scores SET attempts = attempts + 1, tried_at = $1 WHERE seq = ANY (ARRAY(
         SELECT seq FROM waiting_scores s WHERE (tried_at IS NULL OR tried_at < $2) AND NOT EXISTS (
           SELECT FROM waiting_scores
           WHERE (user_id, game_id, board) = (s.user_id, s.game_id, s.board) AND seq < s.seq
         ) ORDER BY seq LIMIT $3 FOR UPDATE SKIP LOCKED
       )) RETURNING *`,
      [this.clock.now(), this.clock.after(-LEASE_SECONDS), BATCH],
    );
    if (scores.length === 0) return false;
    const settled = await Promise.all(scores.map((score) => this.settle(score)));
    const done = scores.filter((_, index) => settled[index]).map(({ seq }) => seq);
    await this.db.query('DELETE FROM waiting_scores WHERE seq = ANY ($1)', [done]);
    return done.length > 0;
  }

  /** Tells whether there is no more to do about the score. */
  private async settle(waiting: WaitingScore): Promise<boolean> {
    try {
      await this.submit(waiting);
      return true;
    } catch (err) {
      if (hasCode(err, 'UNAVAILABLE', 'TIMEOUT')) return false;
      const { game_id, board } = waiting;
      this.log.warn({ err, game_id, board }, 'A board did not take the score of a scoring rule');
      return hasCode(err, 'NOT_FOUND', 'CONFLICT', 'INVALID_INPUT');
    }
  }

  private async submit({
    seq,
    game_id,
    board,
    user_id,
    score,
    attempts,
  }: WaitingScore): Promise<void> {
    const caller = systemCaller();
    const entry = { game: await this.tenants.slugOf(game_id), board, user_id };
    if (attempts > 1) {
      const standing = await this.bus.call(getStanding, entry, caller).catch(ifNotFound);
      if (standing?.metadata?.['feed'] === seq) return;
    }
    await this.bus.call(feedScore, { ...entry, score, feed: seq }, caller);
  }
}
