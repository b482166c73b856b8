import { Controller } from '@nestjs/common';
import {
  type Caller,
  createGame,
  deleteGame,
  type Game,
  type GameRef,
  getGame,
  type Input,
  listGames,
  type Nothing,
  type Page,
  resolveGame,
  updateGame,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { GamesService } from './games.service';

@Controller()
export class GamesController {
  constructor(private readonly games: GamesService) {}

  @Handles(createGame)
  create(input: Input<typeof createGame>, caller: UserCaller): Promise<Game> {
    return this.games.create(input, caller);
  }

  @Handles(listGames)
  list(input: Input<typeof listGames>, caller: Caller): Promise<Page<Game>> {
    return this.games.list(input, caller);
  }

  @Handles(getGame)
  get({ game }: Input<typeof getGame>, caller: Caller): Promise<Game> {
    return this.games.get(game, caller);
  }

  @Handles(updateGame)
  update(input: Input<typeof updateGame>, caller: UserCaller): Promise<Game> {
    return this.games.update(input, caller);
  }

  @Handles(deleteGame)
  async delete(input: Input<typeof deleteGame>, caller: UserCaller): Promise<Nothing> {
    await this.games.delete(input, caller);
    return {};
  }

  @Handles(resolveGame)
  resolve(input: Input<typeof resolveGame>, caller: Caller): Promise<GameRef> {
    return this.games.resolve(input, caller);
  }
}
