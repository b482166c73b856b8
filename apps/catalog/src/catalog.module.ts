import { Module } from '@nestjs/common';
import {
  createIdempotentCalls,
  Idempotency,
  PersistenceModule,
  PersonalData,
} from '@playfield/service';
import { CollectionsController } from './collections/collections.controller';
import { CoAuthorsController } from './contents/co-authors.controller';
import { ContentRecord } from './contents/content.entity';
import { ContentViewsService } from './contents/content-views.service';
import { ContentsController } from './contents/contents.controller';
import { ContentsService } from './contents/contents.service';
import { DeletionService } from './contents/deletion.service';
import { GamesController } from './games/games.controller';
import { GamesService } from './games/games.service';
import { LabelsController } from './labels/labels.controller';
import { CurrenciesService } from './ledger/currencies.service';
import { GameWalletsController } from './ledger/game-wallets.controller';
import { LedgerService } from './ledger/ledger.service';
import { PlatformWalletsController } from './ledger/platform-wallets.controller';
import { WalletsService } from './ledger/wallets.service';
import { createContents } from './migrations/create-contents';
import { createLedger } from './migrations/create-ledger';
import { createStore } from './migrations/create-store';
import { PostViewsService } from './posts/post-views.service';
import { PostsController } from './posts/posts.controller';
import { PostsService } from './posts/posts.service';
import { CatalogData } from './privacy/catalog-data';
import { ReactionsController } from './reactions/reactions.controller';
import { SearchController } from './search/search.controller';
import { SearchService } from './search/search.service';
import { VocabularyService } from './search/vocabulary.service';
import { OwnershipRecord } from './store/ownership.entity';
import { OwnershipViewsService } from './store/ownership-views.service';
import { OwnershipsService } from './store/ownerships.service';
import { PurchasesService } from './store/purchases.service';
import { StoreController } from './store/store.controller';
import { TradeViewsService } from './trades/trade-views.service';
import { TradesController } from './trades/trades.controller';
import { TradesService } from './trades/trades.service';
import { UsersService } from './users/users.service';
import { VersionsController } from './versions/versions.controller';
import { VersionsService } from './versions/versions.service';
import { ContentAccessService } from './visibility/content-access.service';
import { RelationsController } from './visibility/relations.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [ContentRecord, OwnershipRecord],
      migrations: [createIdempotentCalls, createContents, createLedger, createStore],
    }),
  ],
  controllers: [
    CoAuthorsController,
    CollectionsController,
    ContentsController,
    GamesController,
    GameWalletsController,
    LabelsController,
    PlatformWalletsController,
    PostsController,
    ReactionsController,
    RelationsController,
    SearchController,
    StoreController,
    TradesController,
    VersionsController,
  ],
  providers: [
    ContentAccessService,
    ContentsService,
    ContentViewsService,
    CurrenciesService,
    DeletionService,
    GamesService,
    Idempotency,
    LedgerService,
    OwnershipsService,
    OwnershipViewsService,
    PostsService,
    PostViewsService,
    PurchasesService,
    SearchService,
    TradesService,
    TradeViewsService,
    UsersService,
    VersionsService,
    VocabularyService,
    WalletsService,
    { provide: PersonalData, useClass: CatalogData },
  ],
})
export class CatalogModule {}
