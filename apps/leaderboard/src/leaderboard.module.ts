import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { BoardAccess } from './boards/board-access';
import { BoardDirectory } from './boards/board-directory';
import { BoardSweeper } from './boards/board-sweeper';
import { Board } from './boards/board.entity';
import { BoardsController } from './boards/boards.controller';
import { BoardsService } from './boards/boards.service';
import { DeletedGames } from './boards/deleted-games';
import { NumbersController } from './boards/numbers.controller';
import { CallBatcher } from './engine/call-batcher';
import { Engine } from './engine/engine';
import { rankStoreProvider } from './engine/rank-store';
import { WindowLoader } from './engine/window-loader';
import { GroupsController } from './groups/groups.controller';
import { GroupsService } from './groups/groups.service';
import { HighScoresController } from './high-scores/high-scores.controller';
import { RunsController } from './high-scores/runs.controller';
import { ScoreCounts } from './high-scores/score-counts';
import { Journal } from './journal/journal';
import { JournalKeeper } from './journal/journal-keeper';
import { addDefaultGroups } from './migrations/add-default-groups';
import { addGameDeletions } from './migrations/add-game-deletions';
import { addScoreTimes } from './migrations/add-score-times';
import { createBoards } from './migrations/create-boards';
import { BansController } from './privacy/bans.controller';
import { HiddenPlayers } from './privacy/hidden-players';
import { LeaderboardData } from './privacy/leaderboard-data';
import { RankingsController } from './rankings/rankings.controller';
import { RankingsService } from './rankings/rankings.service';
import { BulkScoresService } from './scores/bulk-scores.service';
import { ScoresController } from './scores/scores.controller';
import { ScoresService } from './scores/scores.service';
import { Snapshot } from './snapshots/snapshot.entity';
import { SnapshotsService } from './snapshots/snapshots.service';
import { WindowCloser } from './snapshots/window-closer';
import { TransferController } from './transfer/transfer.controller';
import { TransferService } from './transfer/transfer.service';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [Board, Snapshot],
      migrations: [createBoards, addScoreTimes, addDefaultGroups, addGameDeletions],
    }),
  ],
  controllers: [
    BansController,
    BoardsController,
    GroupsController,
    HighScoresController,
    NumbersController,
    RankingsController,
    RunsController,
    ScoresController,
    TransferController,
  ],
  providers: [
    BoardAccess,
    BoardDirectory,
    BoardsService,
    BoardSweeper,
    BulkScoresService,
    CallBatcher,
    DeletedGames,
    Engine,
    GroupsService,
    HiddenPlayers,
    Journal,
    JournalKeeper,
    RankingsService,
    rankStoreProvider,
    ScoreCounts,
    ScoresService,
    SnapshotsService,
    TransferService,
    WindowCloser,
    WindowLoader,
    { provide: PersonalData, useClass: LeaderboardData },
  ],
})
export class LeaderboardModule {}
