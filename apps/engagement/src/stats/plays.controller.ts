import { Controller } from '@nestjs/common';
import { countPlay, type Input, type Nothing, type UserCaller } from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Tenants } from '../tenants/tenants';
import { dayOf } from './tallies';

/** Only the player says that such a play took place, so it is counted, and is no event that pays. */
@Controller()
export class PlaysController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly tenants: Tenants,
  ) {}

  @Handles(countPlay)
  async count({ game }: Input<typeof countPlay>, caller: UserCaller): Promise<Nothing> {
    const { id } = await this.tenants.resolve({ tenant_id: game }, caller, 'play');
    await this.db.query(
      `INSERT INTO daily_players VALUES ($1, $2, $3, 1)
       ON CONFLICT (game_id, day, user_id) DO UPDATE SET plays = daily_players.plays + 1`,
      [id, dayOf(this.clock.now()), caller.userId],
    );
    return {};
  }
}
