import { Controller } from '@nestjs/common';
import {
  type Character,
  chooseCharacter,
  getCharacter,
  type Input,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { CharactersService } from './characters.service';

@Controller()
export class CharactersController {
  constructor(private readonly characters: CharactersService) {}

  @Handles(chooseCharacter)
  choose({ character_id }: Input<typeof chooseCharacter>, caller: UserCaller): Promise<Character> {
    return character_id
      ? this.characters.getOwn(character_id, caller)
      : this.characters.getDefault(caller);
  }

  @Handles(getCharacter)
  get({ id }: Input<typeof getCharacter>): Promise<Character> {
    return this.characters.get(id);
  }
}
