import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { Directory } from './directory/directory';
import { createSessions } from './migrations/create-sessions';
import { PartiesController } from './parties/parties.controller';
import { PartiesService } from './parties/parties.service';
import { PartyMember, PartyRecord } from './parties/party.entity';
import { Destinations } from './placement/destinations';
import { PlacementController } from './placement/placement.controller';
import { PlacementService } from './placement/placement.service';
import { SessionData } from './privacy/session-data';
import { QueriesController } from './queries/queries.controller';
import { PlayingController } from './seats/playing.controller';
import { SeatsController } from './seats/seats.controller';
import { SeatsService } from './seats/seats.service';
import { Session } from './seats/session.entity';
import { ServersController } from './servers/servers.controller';
import { AdmissionsService } from './tickets/admissions.service';
import { PlayService } from './tickets/play.service';
import { TicketsController } from './tickets/tickets.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [Session, PartyRecord, PartyMember],
      migrations: [createSessions],
    }),
  ],
  controllers: [
    PartiesController,
    PlacementController,
    PlayingController,
    QueriesController,
    SeatsController,
    ServersController,
    TicketsController,
  ],
  providers: [
    AdmissionsService,
    Destinations,
    Directory,
    PartiesService,
    PlacementService,
    PlayService,
    SeatsService,
    { provide: PersonalData, useClass: SessionData },
  ],
})
export class SessionModule {}
