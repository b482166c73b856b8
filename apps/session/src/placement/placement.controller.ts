import { Controller } from '@nestjs/common';
import { type Caller, findRoom, type Input, type Output } from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Directory } from '../directory/directory';
import { findCandidates } from './candidates';

@Controller()
export class PlacementController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: Directory,
  ) {}

  @Handles(findRoom)
  async findRoom(
    { game_id, seats }: Input<typeof findRoom>,
    caller: Caller,
  ): Promise<Output<typeof findRoom>> {
    const game = await this.directory.game(game_id, caller);
    const wish = { size: seats, country: null };
    return {
      found: (await findCandidates(this.db, game, [wish], [], this.clock.now())).length > 0,
    };
  }
}
