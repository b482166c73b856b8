import { type Queryable, rows } from '@playfield/database';
import {
  type Listing,
  listing,
  offsetAround,
  rankedEntry,
  type Standings,
} from '../rankings/standings';
import type { Snapshot } from './snapshot.entity';

interface EntryRow {
  readonly user_id: string;
  readonly score: number;
  readonly rank: number;
  readonly metadata: string | null;
}

/** Final ranks never move, since rewards follow them: a player banned or erased later leaves a gap. */
export class SnapshotStandings implements Standings {
  constructor(
    private readonly db: Queryable,
    private readonly snapshot: Snapshot,
  ) {}

  page(offset: number, limit: number): Promise<Listing> {
    return this.select('rank > $2 AND rank <= $3', [offset, offset + limit], offset);
  }

  async around(userId: string, limit: number): Promise<Listing> {
    const { entries, total } = await this.among([userId]);
    return this.page(offsetAround(entries[0]?.rank, limit, total), limit);
  }

  among(userIds: readonly string[]): Promise<Listing> {
    return this.select('user_id = ANY ($2) AND rank IS NOT NULL', [userIds], 0);
  }

  private async select(condition: string, values: unknown[], offset: number): Promise<Listing> {
    const found = await rows<EntryRow>(
      this.db,
      `SELECT user_id, score, rank, metadata FROM snapshot_entries AS entry
       WHERE snapshot_id = $1 AND ${condition}
         AND NOT EXISTS (SELECT FROM hidden_players WHERE user_id = entry.user_id AND hidden)
       ORDER BY rank`,
      [this.snapshot.id, ...values],
    );
    const entries = found.map((row) => rankedEntry(row.user_id, row.score, row.rank, row.metadata));
    return listing(entries, offset, this.snapshot.total_entries);
  }
}
