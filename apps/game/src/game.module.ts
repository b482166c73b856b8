import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { GameAccess } from './access/game-access.service';
import { LanguageRecord } from './languages/language.entity';
import { LanguagesController } from './languages/languages.controller';
import { createGames } from './migrations/create-games';
import { createLiveOps } from './migrations/create-live-ops';
import { createWorlds } from './migrations/create-worlds';
import { indexLists } from './migrations/index-lists';
import { ModulesController } from './modules/modules.controller';
import { NotificationsController } from './notifications/notifications.controller';
import { GameData } from './privacy/game-data';
import { QueriesController } from './queries/queries.controller';
import { Game, GameSupport } from './settings/game.entity';
import { SettingsController } from './settings/settings.controller';
import { SettingsService } from './settings/settings.service';
import { HistoryController } from './variables/history.controller';
import { VariableWriter } from './variables/variable-writer.service';
import { VariablesController } from './variables/variables.controller';
import { ItemsController } from './worlds/items/items.controller';
import { SyncController } from './worlds/sync/sync.controller';
import { TransfersController } from './worlds/transfers/transfers.controller';
import { TransfersService } from './worlds/transfers/transfers.service';
import { WorldAccess } from './worlds/world-access.service';
import { WorldTransactions } from './worlds/world-transactions.service';
import { WorldsController } from './worlds/worlds.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [Game, GameSupport, LanguageRecord],
      migrations: [createGames, createLiveOps, createWorlds, indexLists],
    }),
  ],
  controllers: [
    HistoryController,
    ItemsController,
    LanguagesController,
    ModulesController,
    NotificationsController,
    QueriesController,
    SettingsController,
    SyncController,
    TransfersController,
    VariablesController,
    WorldsController,
  ],
  providers: [
    GameAccess,
    SettingsService,
    TransfersService,
    VariableWriter,
    WorldAccess,
    WorldTransactions,
    { provide: PersonalData, useClass: GameData },
  ],
})
export class GameModule {}
