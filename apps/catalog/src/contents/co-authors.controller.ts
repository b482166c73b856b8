import { Controller } from '@nestjs/common';
import {
  addCoAuthor,
  DomainError,
  type Input,
  MAX_CO_AUTHORS,
  type Nothing,
  removeCoAuthor,
  type UserCaller,
} from '@playfield/contracts';
import { onlyRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { UsersService } from '../users/users.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { checkIsWork, lockContent } from './content-rows';

@Controller()
export class CoAuthorsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly users: UsersService,
  ) {}

  @Handles(addCoAuthor)
  async add({ id, user_id }: Input<typeof addCoAuthor>, caller: UserCaller): Promise<Nothing> {
    const work = checkIsWork(await this.access.viewable(id, caller));
    if (work.user_id !== caller.userId) throw authorOnly();
    await this.users.checkOther('user_id', user_id, caller);
    await this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      await this.users.checkNotBlocked(tx, caller.userId, user_id);
      await tx.query('INSERT INTO co_authors VALUES ($1, $2) ON CONFLICT DO NOTHING', [
        id,
        user_id,
      ]);
      const { count } = await onlyRow<{ count: number }>(
        tx,
        'SELECT count(*) FROM co_authors WHERE content_id = $1',
        [id],
      );
      if (count > MAX_CO_AUTHORS)
        throw new DomainError('CONFLICT', `Content can have at most ${MAX_CO_AUTHORS} co-authors.`);
    });
    return {};
  }

  @Handles(removeCoAuthor)
  async remove(
    { id, user_id }: Input<typeof removeCoAuthor>,
    caller: UserCaller,
  ): Promise<Nothing> {
    const work = await this.access.viewable(id, caller);
    if (caller.userId !== work.user_id && caller.userId !== user_id) throw authorOnly();
    await this.db.query('DELETE FROM co_authors WHERE content_id = $1 AND user_id = $2', [
      id,
      user_id,
    ]);
    return {};
  }
}

function authorOnly(): DomainError {
  return new DomainError('FORBIDDEN', 'Only its author chooses the co-authors.');
}
