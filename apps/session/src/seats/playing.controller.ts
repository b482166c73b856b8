import { Controller } from '@nestjs/common';
import {
  checkOwnPlayer,
  countSeats,
  DomainError,
  findPlaying,
  type Input,
  listJoined,
  type Nothing,
  type Output,
  type ServerCaller,
  userId,
} from '@playfield/contracts';
import { onlyRow, preparedRows, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock, Metrics } from '@playfield/service';
import { DataSource } from 'typeorm';

/** Time for a server to report the result of a player who has left, through an outage too. */
const FAREWELL_SECONDS = 600;
export const JOINED = 'ended_at IS NULL AND joined_at IS NOT NULL';

/** Tells other services who is where. */
@Controller()
export class PlayingController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    metrics: Metrics,
  ) {
    const playing = `SELECT count(*) FROM sessions WHERE ${JOINED}`;
    metrics.gauge('playfield_players_playing', 'Players on a game server', 'session', async () => {
      return (await onlyRow<{ count: number }>(db, playing)).count;
    });
  }

  @Handles(findPlaying)
  async find({ user_ids }: Input<typeof findPlaying>): Promise<Output<typeof findPlaying>> {
    const playing = `SELECT user_id, game_id, server_id FROM sessions
      WHERE user_id = ANY ($1) AND ${JOINED}`;
    return { items: await preparedRows(this.db, playing, [user_ids]) };
  }

  @Handles(listJoined)
  async list({ server_ids }: Input<typeof listJoined>): Promise<Output<typeof listJoined>> {
    const joined = `SELECT server_id, user_id FROM sessions
      WHERE server_id = ANY ($1) AND ${JOINED} ORDER BY id`;
    return { items: await rows(this.db, joined, [server_ids]) };
  }

  @Handles(countSeats)
  async count({ server_ids }: Input<typeof countSeats>): Promise<Output<typeof countSeats>> {
    const counts = await rows<{ id: number; taken: number; used_at: Date }>(
      this.db,
      'SELECT id, taken, used_at FROM server_seats WHERE id = ANY ($1)',
      [server_ids],
    );
    return { items: counts.map((count) => ({ ...count, used_at: count.used_at.toISOString() })) };
  }

  @Handles(checkOwnPlayer)
  async checkOwn(
    { user_id }: Input<typeof checkOwnPlayer>,
    caller: ServerCaller,
  ): Promise<Nothing> {
    const found = await preparedRows(
      this.db,
      `SELECT FROM sessions
       WHERE user_id = $1 AND server_id = $2 AND game_id = $3 AND joined_at IS NOT NULL
         AND (ended_at IS NULL OR ended_at > $4)
       LIMIT 1`,
      [
        userId.safeParse(user_id).data,
        caller.serverId,
        caller.game.id,
        this.clock.after(-FAREWELL_SECONDS),
      ],
    );
    if (found.length > 0) return {};
    throw new DomainError(
      'FORBIDDEN',
      'This server acts only for the players who are on it, or left it in the last ten minutes.',
    );
  }
}
