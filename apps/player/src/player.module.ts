import { Module } from '@nestjs/common';
import { PersistenceModule } from '@playfield/service';
import { CharacterRecord } from './characters/character.entity';
import { CharactersController } from './characters/characters.controller';
import { CharactersService } from './characters/characters.service';
import { createCharacters } from './migrations/create-characters';

@Module({
  imports: [PersistenceModule.for({ entities: [CharacterRecord], migrations: [createCharacters] })],
  controllers: [CharactersController],
  providers: [CharactersService],
})
export class PlayerModule {}
