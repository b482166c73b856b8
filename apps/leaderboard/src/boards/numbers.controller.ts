import { Controller } from '@nestjs/common';
import {
  DomainError,
  type Input,
  locateBoard,
  locateBoardGroup,
  type Output,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

const BOARD = 'game_id, boards.id AS board_id, boards.key AS board';

/** Finds boards and groups by their ids. */
@Controller()
export class NumbersController {
  constructor(private readonly db: DataSource) {}

  @Handles(locateBoard)
  board({ id }: Input<typeof locateBoard>): Promise<Output<typeof locateBoard>> {
    return this.one(
      'leaderboard',
      id,
      `SELECT ${BOARD} FROM boards WHERE id = $1 AND deleted_at IS NULL`,
    );
  }

  @Handles(locateBoardGroup)
  group({ id }: Input<typeof locateBoardGroup>): Promise<Output<typeof locateBoardGroup>> {
    return this.one(
      'group',
      id,
      `SELECT ${BOARD}, groups.key AS "group" FROM groups JOIN boards ON boards.id = board_id
       WHERE groups.id = $1 AND deleted_at IS NULL`,
    );
  }

  private async one<Row>(noun: string, id: number, sql: string): Promise<Row> {
    const row = await firstRow<Row>(this.db, sql, [id]);
    if (!row) throw new DomainError('NOT_FOUND', `There is no ${noun} ${id}.`);
    return row;
  }
}
