import { Module } from '@nestjs/common';
import { NoPersonalData, PersistenceModule, PersonalData } from '@playfield/service';
import { createGames } from './migrations/create-games';
import { Game } from './settings/game.entity';
import { SettingsController } from './settings/settings.controller';

@Module({
  imports: [PersistenceModule.for({ entities: [Game], migrations: [createGames] })],
  controllers: [SettingsController],
  providers: [{ provide: PersonalData, useClass: NoPersonalData }],
})
export class GameModule {}
