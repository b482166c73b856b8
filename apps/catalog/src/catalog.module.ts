import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { Content } from './contents/content.entity';
import { GameAccessService } from './games/game-access.service';
import { GamesController } from './games/games.controller';
import { GamesService } from './games/games.service';
import { createContents } from './migrations/create-contents';
import { CatalogData } from './privacy/catalog-data';
import { VersionsController } from './versions/versions.controller';
import { VersionsService } from './versions/versions.service';

@Module({
  imports: [PersistenceModule.for({ entities: [Content], migrations: [createContents] })],
  controllers: [GamesController, VersionsController],
  providers: [
    GameAccessService,
    GamesService,
    VersionsService,
    { provide: PersonalData, useClass: CatalogData },
  ],
})
export class CatalogModule {}
