import { Controller } from '@nestjs/common';
import {
  type Caller,
  getRanking,
  getRankingAround,
  getSnapshot,
  getSnapshotStanding,
  getStanding,
  type Input,
  listSnapshots,
  type Output,
  type Ranking,
  type Standing,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { SnapshotsService } from '../snapshots/snapshots.service';
import { RankingsService } from './rankings.service';

@Controller()
export class RankingsController {
  constructor(
    private readonly rankings: RankingsService,
    private readonly snapshots: SnapshotsService,
  ) {}

  @Handles(getRanking)
  page(input: Input<typeof getRanking>, caller: Caller): Promise<Ranking> {
    return this.rankings.page(input, caller);
  }

  @Handles(getRankingAround)
  around(input: Input<typeof getRankingAround>, caller: Caller): Promise<Ranking> {
    return this.rankings.around(input, caller);
  }

  @Handles(getStanding)
  standing(input: Input<typeof getStanding>, caller: Caller): Promise<Standing> {
    return this.rankings.standing(input, caller);
  }

  @Handles(listSnapshots)
  listSnapshots(
    input: Input<typeof listSnapshots>,
    caller: Caller,
  ): Promise<Output<typeof listSnapshots>> {
    return this.snapshots.list(input, caller);
  }

  @Handles(getSnapshot)
  finalPage(input: Input<typeof getSnapshot>, caller: Caller): Promise<Ranking> {
    return this.rankings.page(input, caller);
  }

  @Handles(getSnapshotStanding)
  finalStanding(input: Input<typeof getSnapshotStanding>, caller: Caller): Promise<Standing> {
    return this.rankings.standing(input, caller);
  }
}
