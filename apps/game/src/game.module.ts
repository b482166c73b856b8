import { Module } from '@nestjs/common';
import { NoPersonalData, PersistenceModule, PersonalData } from '@playfield/service';
import { createGames } from './migrations/create-games';
import { QueriesController } from './queries/queries.controller';
import { Game, GameSupport } from './settings/game.entity';
import { SettingsController } from './settings/settings.controller';
import { SettingsService } from './settings/settings.service';

@Module({
  imports: [PersistenceModule.for({ entities: [Game, GameSupport], migrations: [createGames] })],
  controllers: [QueriesController, SettingsController],
  providers: [SettingsService, { provide: PersonalData, useClass: NoPersonalData }],
})
export class GameModule {}
