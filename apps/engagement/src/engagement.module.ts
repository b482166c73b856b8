import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { GameEventsController } from './game-events/game-events.controller';
import { GameEventsService } from './game-events/game-events.service';
import { createGameEvents } from './migrations/create-game-events';
import { EngagementData } from './privacy/engagement-data';

@Module({
  imports: [PersistenceModule.for({ entities: [], migrations: [createGameEvents] })],
  controllers: [GameEventsController],
  providers: [GameEventsService, { provide: PersonalData, useClass: EngagementData }],
})
export class EngagementModule {}
