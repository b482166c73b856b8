import { Module } from '@nestjs/common';
import { PersistenceModule } from '@playfield/service';
import { GameEventsController } from './game-events/game-events.controller';
import { GameEventsService } from './game-events/game-events.service';
import { createGameEvents } from './migrations/create-game-events';

@Module({
  imports: [PersistenceModule.for({ entities: [], migrations: [createGameEvents] })],
  controllers: [GameEventsController],
  providers: [GameEventsService],
})
export class EngagementModule {}
