import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { HostedServer } from './hosted/hosted-server.entity';
import { HostedServersController } from './hosted/hosted-servers.controller';
import { HostedServersService } from './hosted/hosted-servers.service';
import { createHostedServers } from './migrations/create-hosted-servers';
import { ServerData } from './privacy/server-data';

@Module({
  imports: [PersistenceModule.for({ entities: [HostedServer], migrations: [createHostedServers] })],
  controllers: [HostedServersController],
  providers: [HostedServersService, { provide: PersonalData, useClass: ServerData }],
})
export class ServerModule {}
