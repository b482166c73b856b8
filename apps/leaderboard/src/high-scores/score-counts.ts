import { Injectable } from '@nestjs/common';
import { noteScoreCounts, systemCaller } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Every } from '@playfield/service';
import { DataSource } from 'typeorm';

const GAMES_PER_CALL = 1_000;

/** Tells the catalog how many scores each game has had, by which it sorts the popular ones. */
@Injectable()
export class ScoreCounts {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  @Every(2)
  async report(): Promise<boolean> {
    const counts = await rows<{ game_id: number; score_count: number }>(
      this.db,
      'SELECT game_id, score_count FROM journals WHERE score_count > reported_count LIMIT $1',
      [GAMES_PER_CALL],
    );
    if (counts.length === 0) return false;
    await this.bus.call(noteScoreCounts, { counts }, systemCaller());
    for (const { game_id, score_count } of counts) {
      await this.db.query('UPDATE journals SET reported_count = $2 WHERE game_id = $1', [
        game_id,
        score_count,
      ]);
    }
    return counts.length === GAMES_PER_CALL;
  }
}
