import { Controller } from '@nestjs/common';
import {
  type Ban,
  type Caller,
  createBan,
  type Input,
  liftBan,
  listBans,
  type Nothing,
  type Page,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { BansService } from './bans.service';

@Controller()
export class BansController {
  constructor(private readonly bans: BansService) {}

  @Handles(createBan)
  create(input: Input<typeof createBan>, caller: Caller): Promise<Ban> {
    return this.bans.create(input, caller);
  }

  @Handles(listBans)
  list(input: Input<typeof listBans>): Promise<Page<Ban>> {
    return this.bans.list(input);
  }

  @Handles(liftBan)
  async lift({ id }: Input<typeof liftBan>, caller: Caller): Promise<Nothing> {
    await this.bans.lift(id, caller);
    return {};
  }
}
