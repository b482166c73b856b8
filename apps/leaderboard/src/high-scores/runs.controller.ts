import { Controller } from '@nestjs/common';
import {
  HIGH_SCORES_BOARD,
  type Input,
  type Output,
  postRun,
  resolveGame,
  type UserCaller,
} from '@playfield/contracts';
import { Bus, Handles } from '@playfield/messaging';
import { Batcher, Log } from '@playfield/service';
import { BoardDirectory } from '../boards/board-directory';
import { Journal } from '../journal/journal';
import { ScoresService } from '../scores/scores.service';
import { ScoreCounts } from './score-counts';

/** Scores that players post for themselves, as a browser game with no server needs. */
@Controller()
export class RunsController {
  /** A player looks at their profile and the game's count next, which Postgres answers. */
  private readonly settling = new Batcher<number, void>(async (waiting) => {
    await this.journal.settle(waiting[0]);
    await this.counts.report();
    return [];
  });

  constructor(
    private readonly bus: Bus,
    private readonly counts: ScoreCounts,
    private readonly directory: BoardDirectory,
    private readonly journal: Journal,
    private readonly log: Log,
    private readonly scores: ScoresService,
  ) {}

  @Handles(postRun)
  async post(input: Input<typeof postRun>, caller: UserCaller): Promise<Output<typeof postRun>> {
    const { id } = await this.bus.call(resolveGame, { game: input.game, to: 'play' }, caller);
    await this.directory.findOrMake(id, [HIGH_SCORES_BOARD], 'players');
    const standing = await this.scores.submit({ ...input, board: HIGH_SCORES_BOARD }, caller);
    await this.settling
      .add(id, id)
      .catch((err: unknown) => this.log.warn({ err }, 'A score is ranked, and will be counted'));
    return standing;
  }
}
