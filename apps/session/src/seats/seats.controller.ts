import { Controller } from '@nestjs/common';
import {
  endSession,
  type Input,
  keepSessionsAlive,
  type Nothing,
  type Output,
  type ServerCaller,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { SeatsService } from './seats.service';

@Controller()
export class SeatsController {
  constructor(private readonly seats: SeatsService) {}

  @Handles(endSession)
  async end({ id }: Input<typeof endSession>, caller: UserCaller | ServerCaller): Promise<Nothing> {
    await this.seats.release(id, caller);
    return {};
  }

  @Handles(keepSessionsAlive)
  async keepAlive(
    { ids }: Input<typeof keepSessionsAlive>,
    caller: ServerCaller,
  ): Promise<Output<typeof keepSessionsAlive>> {
    return { ended: await this.seats.extend(ids, caller) };
  }
}
