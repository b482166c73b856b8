import { Controller } from '@nestjs/common';
import {
  type BoardAddress,
  type Caller,
  createBoard,
  deleteBoard,
  gameDeleted,
  getBoard,
  type Input,
  type Leaderboard,
  listBoards,
  type Nothing,
  type Page,
  type Payload,
  updateBoard,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { BoardsService } from './boards.service';

@Controller()
export class BoardsController {
  constructor(private readonly boards: BoardsService) {}

  @Handles(createBoard)
  create(input: Input<typeof createBoard>, caller: Caller): Promise<Leaderboard> {
    return this.boards.create(input, caller);
  }

  @Handles(listBoards)
  list(input: Input<typeof listBoards>, caller: Caller): Promise<Page<Leaderboard>> {
    return this.boards.list(input, caller);
  }

  @Handles(getBoard)
  get(address: BoardAddress, caller: Caller): Promise<Leaderboard> {
    return this.boards.get(address, caller);
  }

  @Handles(updateBoard)
  update(input: Input<typeof updateBoard>, caller: Caller): Promise<Leaderboard> {
    return this.boards.update(input, caller);
  }

  @Handles(deleteBoard)
  async delete(address: BoardAddress, caller: Caller): Promise<Nothing> {
    await this.boards.delete(address, caller);
    return {};
  }

  @Consumes(gameDeleted)
  onGameDeleted({ game_id }: Payload<typeof gameDeleted>, { tx }: Delivery): Promise<void> {
    return this.boards.deleteAllOf(tx, game_id);
  }
}
