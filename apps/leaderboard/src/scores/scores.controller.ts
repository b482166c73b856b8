import { Controller } from '@nestjs/common';
import {
  type Caller,
  type EntryColumns,
  feedScore,
  type Input,
  lookUpEntries,
  type Nothing,
  type Output,
  readSlice,
  removeEntries,
  removeEntry,
  setScore,
  submitScore,
  writeScores,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { BulkScoresService } from './bulk-scores.service';
import { ScoresService } from './scores.service';

@Controller()
export class ScoresController {
  constructor(
    private readonly bulk: BulkScoresService,
    private readonly scores: ScoresService,
  ) {}

  @Handles(submitScore)
  submit(input: Input<typeof submitScore>, caller: Caller): Promise<Output<typeof submitScore>> {
    return this.scores.submit(input, caller);
  }

  @Handles(feedScore)
  async feed({ feed, ...entry }: Input<typeof feedScore>, caller: Caller): Promise<Nothing> {
    await this.scores.submit({ ...entry, metadata: { feed } }, caller, String(feed));
    return {};
  }

  @Handles(setScore)
  set(input: Input<typeof setScore>, caller: Caller): Promise<Output<typeof setScore>> {
    return this.scores.set(input, caller);
  }

  @Handles(removeEntry)
  async removeOne(input: Input<typeof removeEntry>, caller: Caller): Promise<Nothing> {
    await this.scores.remove(input, caller);
    return {};
  }

  @Handles(writeScores)
  write(input: Input<typeof writeScores>, caller: Caller): Promise<EntryColumns> {
    return this.bulk.write(input, caller);
  }

  @Handles(lookUpEntries)
  lookUp(input: Input<typeof lookUpEntries>, caller: Caller): Promise<EntryColumns> {
    return this.bulk.lookUp(input, caller);
  }

  @Handles(removeEntries)
  async removeMany(input: Input<typeof removeEntries>, caller: Caller): Promise<Nothing> {
    await this.bulk.remove(input, caller);
    return {};
  }

  @Handles(readSlice)
  slice(input: Input<typeof readSlice>, caller: Caller): Promise<Output<typeof readSlice>> {
    return this.bulk.slice(input, caller);
  }
}
