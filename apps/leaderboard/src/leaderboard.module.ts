import { Module } from '@nestjs/common';
import { PersistenceModule } from '@playfield/service';

@Module({ imports: [PersistenceModule.for({ entities: [], migrations: [] })] })
export class LeaderboardModule {}
