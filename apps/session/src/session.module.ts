import { Module } from '@nestjs/common';
import { PersistenceModule } from '@playfield/service';
import { createSessions } from './migrations/create-sessions';
import { SeatsController } from './seats/seats.controller';
import { SeatsService } from './seats/seats.service';
import { Session } from './seats/session.entity';
import { TicketsController } from './tickets/tickets.controller';
import { TicketsService } from './tickets/tickets.service';

@Module({
  imports: [PersistenceModule.for({ entities: [Session], migrations: [createSessions] })],
  controllers: [SeatsController, TicketsController],
  providers: [SeatsService, TicketsService],
})
export class SessionModule {}
