import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { CharacterRecord } from './characters/character.entity';
import { CharactersController } from './characters/characters.controller';
import { CharactersService } from './characters/characters.service';
import { createCharacters } from './migrations/create-characters';
import { PlayerData } from './privacy/player-data';

@Module({
  imports: [PersistenceModule.for({ entities: [CharacterRecord], migrations: [createCharacters] })],
  controllers: [CharactersController],
  providers: [CharactersService, { provide: PersonalData, useClass: PlayerData }],
})
export class PlayerModule {}
