import { Controller } from '@nestjs/common';
import {
  type Caller,
  exportEntries,
  importEntries,
  type Input,
  type Nothing,
  type Output,
  settleScores,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { JournalKeeper } from '../journal/journal-keeper';
import { TransferService } from './transfer.service';

@Controller()
export class TransferController {
  constructor(
    private readonly keeper: JournalKeeper,
    private readonly transfer: TransferService,
  ) {}

  @Handles(settleScores)
  async settle(): Promise<Nothing> {
    await this.keeper.settleAll();
    return {};
  }

  @Handles(importEntries)
  async import(
    input: Input<typeof importEntries>,
    caller: Caller,
  ): Promise<Output<typeof importEntries>> {
    await this.transfer.import(input, caller);
    return { imported: input.entries.length };
  }

  @Handles(exportEntries)
  export(
    input: Input<typeof exportEntries>,
    caller: Caller,
  ): Promise<Output<typeof exportEntries>> {
    return this.transfer.export(input, caller);
  }
}
