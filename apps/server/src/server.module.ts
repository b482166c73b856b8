import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { BrowserController } from './browser/browser.controller';
import { BrowserService } from './browser/browser.service';
import { ServerViews } from './browser/server-views';
import { HeartbeatsController } from './heartbeats/heartbeats.controller';
import { createServers } from './migrations/create-servers';
import { indexLists } from './migrations/index-lists';
import { ServerData } from './privacy/server-data';
import { AgonesSource } from './provisioning/agones-source';
import { AllocationsController } from './provisioning/allocations.controller';
import { ProcessSource } from './provisioning/process-source';
import { ReleasesService } from './provisioning/releases.service';
import { QueriesController } from './queries/queries.controller';
import { HostingRules } from './servers/hosting-rules';
import { ServerStore } from './servers/server-store';
import { ServerGame, ServerRecord } from './servers/server.entity';
import { ServersController } from './servers/servers.controller';
import { ServersService } from './servers/servers.service';
import { TokensController } from './tokens/tokens.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [ServerRecord, ServerGame],
      migrations: [createServers, indexLists],
    }),
  ],
  controllers: [
    AllocationsController,
    BrowserController,
    HeartbeatsController,
    QueriesController,
    ServersController,
    TokensController,
  ],
  providers: [
    AgonesSource,
    BrowserService,
    HostingRules,
    ProcessSource,
    ReleasesService,
    ServersService,
    ServerStore,
    ServerViews,
    { provide: PersonalData, useClass: ServerData },
  ],
})
export class ServerModule {}
