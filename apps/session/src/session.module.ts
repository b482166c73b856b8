import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { createSessions } from './migrations/create-sessions';
import { SessionData } from './privacy/session-data';
import { PlayingController } from './seats/playing.controller';
import { SeatsController } from './seats/seats.controller';
import { SeatsService } from './seats/seats.service';
import { Session } from './seats/session.entity';
import { TicketsController } from './tickets/tickets.controller';
import { TicketsService } from './tickets/tickets.service';

@Module({
  imports: [PersistenceModule.for({ entities: [Session], migrations: [createSessions] })],
  controllers: [PlayingController, SeatsController, TicketsController],
  providers: [SeatsService, TicketsService, { provide: PersonalData, useClass: SessionData }],
})
export class SessionModule {}
