import { Controller } from '@nestjs/common';
import { findPlayers, type Input, type Output } from '@playfield/contracts';
import { preparedRows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';

@Controller()
export class PlayersController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(findPlayers)
  async find({ ids }: Input<typeof findPlayers>): Promise<Output<typeof findPlayers>> {
    const players = `
      SELECT country,
        json_build_object(
          'id', id, 'number', number, 'username', username, 'display_name', display_name
        ) AS user,
        activated AND NOT EXISTS (
          SELECT FROM ban_details b
          WHERE b.user_id = users.id AND ended_at IS NULL AND coalesce(expires_at > $2, true)
            AND coalesce('play' = ANY (privileges), true)
        ) AS may_play
      FROM users WHERE id = ANY ($1) ORDER BY number`;
    return { items: await preparedRows(this.db, players, [ids, this.clock.now()]) };
  }
}
