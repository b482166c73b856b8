import { Controller } from '@nestjs/common';
import { type Payload, scoreVisibilityChanged } from '@playfield/contracts';
import { afterCommit } from '@playfield/database';
import { Consumes, type Delivery } from '@playfield/messaging';
import { JournalKeeper } from '../journal/journal-keeper';
import { HiddenPlayers } from './hidden-players';

@Controller()
export class BansController {
  constructor(
    private readonly hidden: HiddenPlayers,
    private readonly keeper: JournalKeeper,
  ) {}

  @Consumes(scoreVisibilityChanged)
  async onChange(change: Payload<typeof scoreVisibilityChanged>, { tx }: Delivery): Promise<void> {
    await this.hidden.record(tx, change);
    // If this round fails, the next timed one applies the ban.
    afterCommit(tx, () => void this.keeper.patrol().catch(() => undefined));
  }
}
