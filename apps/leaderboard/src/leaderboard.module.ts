import { Module } from '@nestjs/common';
import { NoPersonalData, PersistenceModule, PersonalData } from '@playfield/service';

@Module({
  imports: [PersistenceModule.for({ entities: [], migrations: [] })],
  providers: [{ provide: PersonalData, useClass: NoPersonalData }],
})
export class LeaderboardModule {}
