import { Module } from '@nestjs/common';
import { Health, PersistenceModule, PersonalData, Settings } from '@playfield/service';
import { openStorage, Storage } from '@playfield/storage';
import { IndexingService } from './archive/indexing.service';
import { JobRunner } from './archive/job-runner.service';
import { JobsController } from './archive/jobs.controller';
import { RemovalService } from './blobs/removal.service';
import { TakedownsController } from './blobs/takedowns.controller';
import { BuildFilesService } from './builds/build-files.service';
import { BuildsService } from './builds/builds.service';
import { BytesServer } from './bytes/bytes-server';
import { Spool } from './bytes/spool';
import { Pictures } from './inspection/pictures';
import { AssetRecord } from './library/asset.entity';
import { LibraryController } from './library/library.controller';
import { StoredFilesService } from './library/stored-files.service';
import { MembersService } from './members/members.service';
import { createArchiveJobs } from './migrations/create-archive-jobs';
import { createAssets } from './migrations/create-assets';
import { indexLists } from './migrations/index-lists';
import { AssetsData } from './privacy/assets-data';
import { QueriesController } from './queries/queries.controller';
import { FileUploadsService } from './uploads/file-uploads.service';
import { IntakeService } from './uploads/intake.service';
import { QuotasController } from './uploads/quotas.controller';
import { QuotasService } from './uploads/quotas.service';
import { TreeFilesController } from './uses/tree-files.controller';
import { UsesController } from './uses/uses.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [AssetRecord],
      migrations: [createAssets, createArchiveJobs, indexLists],
    }),
  ],
  controllers: [
    JobsController,
    LibraryController,
    QueriesController,
    QuotasController,
    TakedownsController,
    TreeFilesController,
    UsesController,
  ],
  providers: [
    BuildFilesService,
    BuildsService,
    BytesServer,
    FileUploadsService,
    IndexingService,
    IntakeService,
    JobRunner,
    MembersService,
    Pictures,
    QuotasService,
    RemovalService,
    Spool,
    StoredFilesService,
    { provide: Storage, inject: [Settings, Health], useFactory: checkedStorage },
    { provide: PersonalData, useClass: AssetsData },
  ],
})
export class AssetsModule {}

async function checkedStorage(settings: Settings, health: Health): Promise<Storage> {
  const storage = await openStorage(settings);
  health.dependsOn('storage', () => storage.check());
  return storage;
}
