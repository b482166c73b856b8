import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Character,
  chooseCharacter,
  createCharacter,
  deleteCharacter,
  getCharacter,
  type Input,
  listCharacters,
  type Nothing,
  type Output,
  type Page,
  type PageRequest,
  readCharacter,
  updateCharacter,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { CharacterViewsService } from './character-views.service';
import { CharactersService } from './characters.service';

@Controller()
export class CharactersController {
  constructor(
    private readonly characters: CharactersService,
    private readonly views: CharacterViewsService,
  ) {}

  @Handles(createCharacter)
  async create(input: Input<typeof createCharacter>, caller: UserCaller): Promise<Character> {
    return this.views.one(await this.characters.create(input, caller), caller);
  }

  @Handles(listCharacters)
  list(request: PageRequest, caller: UserCaller): Promise<Page<Character>> {
    return this.views.list(request, caller);
  }

  @Handles(readCharacter)
  async read({ id }: Input<typeof readCharacter>, caller: UserCaller): Promise<Character> {
    await this.characters.checkOwn(id, caller.userId);
    return this.views.one(id, caller);
  }

  @Handles(updateCharacter)
  async update(
    { id, ...changes }: Input<typeof updateCharacter>,
    caller: UserCaller,
  ): Promise<Character> {
    await this.characters.update(id, changes, caller);
    return this.views.one(id, caller);
  }

  @Handles(deleteCharacter)
  async delete({ id }: Input<typeof deleteCharacter>, caller: UserCaller): Promise<Nothing> {
    await this.characters.delete(id, caller.userId);
    return {};
  }

  @Handles(chooseCharacter)
  async choose(
    { user_id, character_id }: Input<typeof chooseCharacter>,
    caller: Caller,
  ): Promise<Output<typeof chooseCharacter>> {
    if (character_id) await this.characters.checkOwn(character_id, user_id);
    return { id: character_id ?? (await this.characters.defaultOf(user_id, caller)) };
  }

  @Handles(getCharacter)
  get({ id }: Input<typeof getCharacter>, caller: Caller): Promise<Character> {
    return this.views.one(id, caller);
  }
}
