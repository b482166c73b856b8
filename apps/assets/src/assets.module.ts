import { Module } from '@nestjs/common';
import { Health, PersistenceModule, PersonalData, Settings } from '@playfield/service';
import { Storage } from '@playfield/storage';
import { Asset } from './builds/asset.entity';
import { BuildFilesService } from './builds/build-files.service';
import { BuildsController } from './builds/builds.controller';
import { BuildsService } from './builds/builds.service';
import { BytesServer } from './bytes/bytes-server';
import { openStorage } from './bytes/open-storage';
import { Spool } from './bytes/spool';
import { createAssets } from './migrations/create-assets';
import { AssetsData } from './privacy/assets-data';

@Module({
  imports: [PersistenceModule.for({ entities: [Asset], migrations: [createAssets] })],
  controllers: [BuildsController],
  providers: [
    BuildFilesService,
    BuildsService,
    BytesServer,
    Spool,
    { provide: Storage, inject: [Settings, Health], useFactory: openStorage },
    { provide: PersonalData, useClass: AssetsData },
  ],
})
export class AssetsModule {}
