import { Module } from '@nestjs/common';
import { createTrigrams } from '@playfield/database';
import {
  createIdempotentCalls,
  Idempotency,
  PersistenceModule,
  PersonalData,
} from '@playfield/service';
import { ArchiveController } from './archive/archive.controller';
import { AuthorsService } from './archive/authors.service';
import { EntriesService } from './archive/entries.service';
import { EntryViewsService } from './archive/entry-views.service';
import { CollectionsController } from './collections/collections.controller';
import { CoAuthorsController } from './contents/co-authors.controller';
import { ContentViewsService } from './contents/content-views.service';
import { ContentRecord } from './contents/content.entity';
import { ContentsController } from './contents/contents.controller';
import { ContentsService } from './contents/contents.service';
import { DeletionService } from './contents/deletion.service';
import { GameDirectoryController } from './games/game-directory.controller';
import { GamesController } from './games/games.controller';
import { GamesService } from './games/games.service';
import { PlayAccessService } from './games/play-access.service';
import { ShelfController } from './games/shelf.controller';
import { LabelsController } from './labels/labels.controller';
import { CurrenciesService } from './ledger/currencies.service';
import { GameWalletsController } from './ledger/game-wallets.controller';
import { LedgerService } from './ledger/ledger.service';
import { PlatformWalletsController } from './ledger/platform-wallets.controller';
import { WalletsService } from './ledger/wallets.service';
import { addGameColumns } from './migrations/add-game-columns';
import { createArchive } from './migrations/create-archive';
import { createContents } from './migrations/create-contents';
import { createLedger } from './migrations/create-ledger';
import { createModeration } from './migrations/create-moderation';
import { createRevisions } from './migrations/create-revisions';
import { createStore } from './migrations/create-store';
import { createTracks } from './migrations/create-tracks';
import { createTree } from './migrations/create-tree';
import { indexLists } from './migrations/index-lists';
import { indexRelations } from './migrations/index-relations';
import { keepTallies } from './migrations/keep-tallies';
import { DecisionsService } from './moderation/decisions.service';
import { ModerationViewsService } from './moderation/moderation-views.service';
import { ModerationController } from './moderation/moderation.controller';
import { PenaltiesService } from './moderation/penalties.service';
import { RestrictionsService } from './moderation/restrictions.service';
import { PackagesController } from './packages/packages.controller';
import { PostViewsService } from './posts/post-views.service';
import { PostsController } from './posts/posts.controller';
import { PostsService } from './posts/posts.service';
import { CatalogData } from './privacy/catalog-data';
import { QueriesController } from './queries/queries.controller';
import { ReactionsController } from './reactions/reactions.controller';
import { ReportsController } from './reports/reports.controller';
import { DownloadsService } from './revisions/downloads.service';
import { RevisionViewsService } from './revisions/revision-views.service';
import { RevisionsController } from './revisions/revisions.controller';
import { RevisionsService } from './revisions/revisions.service';
import { WithdrawalsService } from './revisions/withdrawals.service';
import { SearchController } from './search/search.controller';
import { SearchService } from './search/search.service';
import { VocabularyService } from './search/vocabulary.service';
import { AwardsController } from './store/awards.controller';
import { OwnershipViewsService } from './store/ownership-views.service';
import { OwnershipRecord } from './store/ownership.entity';
import { OwnershipsService } from './store/ownerships.service';
import { PurchasesService } from './store/purchases.service';
import { StoreController } from './store/store.controller';
import { TrackViewsService } from './tracks/track-views.service';
import { TracksController } from './tracks/tracks.controller';
import { TracksService } from './tracks/tracks.service';
import { TradeViewsService } from './trades/trade-views.service';
import { TradesController } from './trades/trades.controller';
import { TradesService } from './trades/trades.service';
import { TreeViewsService } from './tree/tree-views.service';
import { TreeController } from './tree/tree.controller';
import { TreeService } from './tree/tree.service';
import { UsersService } from './users/users.service';
import { VersionsController } from './versions/versions.controller';
import { VersionsService } from './versions/versions.service';
import { ContentAccessService } from './visibility/content-access.service';
import { RelationsController } from './visibility/relations.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [ContentRecord, OwnershipRecord],
      migrations: [
        createIdempotentCalls,
        createContents,
        createLedger,
        createStore,
        createRevisions,
        createModeration,
        addGameColumns,
        createArchive,
        createTree,
        createTracks,
        createTrigrams,
        indexLists,
        keepTallies,
        indexRelations,
      ],
    }),
  ],
  controllers: [
    ArchiveController,
    AwardsController,
    CoAuthorsController,
    CollectionsController,
    ContentsController,
    GameDirectoryController,
    GamesController,
    ShelfController,
    GameWalletsController,
    LabelsController,
    ModerationController,
    PackagesController,
    PlatformWalletsController,
    PostsController,
    QueriesController,
    ReactionsController,
    RelationsController,
    ReportsController,
    RevisionsController,
    SearchController,
    StoreController,
    TracksController,
    TradesController,
    TreeController,
    VersionsController,
  ],
  providers: [
    AuthorsService,
    ContentAccessService,
    ContentsService,
    ContentViewsService,
    CurrenciesService,
    DecisionsService,
    DeletionService,
    DownloadsService,
    EntriesService,
    EntryViewsService,
    GamesService,
    PlayAccessService,
    Idempotency,
    LedgerService,
    ModerationViewsService,
    OwnershipsService,
    OwnershipViewsService,
    PenaltiesService,
    PostsService,
    PostViewsService,
    PurchasesService,
    RestrictionsService,
    RevisionsService,
    RevisionViewsService,
    SearchService,
    TracksService,
    TrackViewsService,
    TradesService,
    TradeViewsService,
    TreeService,
    TreeViewsService,
    UsersService,
    VersionsService,
    VocabularyService,
    WalletsService,
    WithdrawalsService,
    { provide: PersonalData, useClass: CatalogData },
  ],
})
export class CatalogModule {}
