import { z } from 'zod';
import { event } from '../core/event';
import { playerId, serialId, timestamp } from '../core/fields';
import { operation } from '../core/operation';
import { boardAddress, boardName, instant, rewardConfig } from './boards';
import { entryLimit, entryOffset, ranking, standing } from './rankings';

const snapshot = z
  .object({
    window_key: z.string(),
    snapshot_time: timestamp.describe('When the window closed'),
    starts_at: timestamp,
    total_entries: z.int(),
  })
  .meta({ id: 'Snapshot' });

export const listSnapshots = operation('leaderboard.listSnapshots', {
  summary: "List a board's closed windows, the latest first",
  input: boardAddress.extend({
    from: instant.optional(),
    to: instant.optional(),
    limit: entryLimit,
  }),
  output: z.object({
    leaderboard_id: z.string(),
    tenant_id: z.string(),
    snapshots: z.array(snapshot),
  }),
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

const snapshotAddress = boardAddress.extend({ snapshot_time: instant });

export const getSnapshot = operation('leaderboard.getSnapshot', {
  summary: "Read a page of a closed window's final ranking",
  input: snapshotAddress.extend({ limit: entryLimit, offset: entryOffset }),
  output: ranking,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const getSnapshotStanding = operation('leaderboard.getSnapshotRank', {
  summary: "Read a player's final rank and score in a closed window",
  input: snapshotAddress.extend({ user_id: playerId }),
  output: standing,
  errors: ['NOT_FOUND', 'FORBIDDEN'],
});

export const windowClosed = event('leaderboard.window_closed', {
  summary: 'A window closed. Its snapshot holds the ranks that its reward tiers speak of',
  payload: snapshot.extend({
    game_id: serialId,
    board: boardName,
    reward_config: rewardConfig.nullable(),
  }),
});
