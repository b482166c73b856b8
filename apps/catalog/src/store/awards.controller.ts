import { Controller } from '@nestjs/common';
import {
  awardItem,
  type Caller,
  checkAwardable,
  DomainError,
  type Input,
  type Nothing,
  type Output,
  plainUser,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock, Idempotency } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { ContentRecord } from '../contents/content.entity';
import { checkIsWork, gameOf, lockContent } from '../contents/content-rows';
import { UsersService } from '../users/users.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { OwnershipsService } from './ownerships.service';

/** Copies that a game gives away as rewards. */
@Controller()
export class AwardsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly idempotency: Idempotency,
    private readonly ownerships: OwnershipsService,
    private readonly users: UsersService,
  ) {}

  @Handles(checkAwardable)
  async check(input: Input<typeof checkAwardable>, caller: Caller): Promise<Nothing> {
    const game = await this.access.manageableGame(input.game, caller);
    const byAuthor = caller.kind === 'user' && caller.userId === game.user_id;
    await this.awardable(this.db.manager, input.content_id, game, byAuthor, caller);
    return {};
  }

  @Handles(awardItem)
  async award(input: Input<typeof awardItem>, caller: Caller): Promise<Output<typeof awardItem>> {
    const game = await this.access.manageableGame(input.game, caller);
    await this.users.checkExists('user_id', input.user_id, caller);
    return this.idempotency.once(awardItem, input, caller, async (tx) => {
      await lockContent(tx, input.content_id);
      const item = await this.awardable(tx, input.content_id, game, input.checked, caller);
      const copy = await firstRow<{ id: number }>(
        tx,
        `SELECT id FROM ownerships WHERE content_id = $1 AND user_id = $2 AND ended_at IS NULL
           AND (expires_at IS NULL OR expires_at > $3)`,
        [item.id, input.user_id, this.clock.now()],
      );
      const ownership_id = copy?.id ?? (await this.issue(tx, item, input.user_id, caller));
      return { ownership_id, already_owned: copy !== undefined };
    });
  }

  /**
   * Giving away is a term of sale, which an item's co-authors have no say in. And a game's keys and
   * co-authors reach only that game's items, unless its author has chosen another.
   */
  private async awardable(
    db: EntityManager,
    id: number,
    game: ContentRecord,
    chosenByAuthor: boolean,
    caller: Caller,
  ): Promise<ContentRecord> {
    const item = await this.access.viewable(id, plainUser(game.user_id, caller), db);
    if (item.user_id !== game.user_id)
      throw new DomainError('FORBIDDEN', `Content ${id} is not by the game's author.`);
    if (chosenByAuthor || (await gameOf(db, id)) === game.id) return checkIsWork(item);
    throw new DomainError(
      'FORBIDDEN',
      `Content ${id} does not belong to this game, so only its author may make it a reward.`,
    );
  }

  private async issue(
    tx: EntityManager,
    { id, restricted, stock, sold, rental_seconds }: ContentRecord,
    user_id: string,
    caller: Caller,
  ): Promise<number> {
    if (restricted) throw new DomainError('CONFLICT', `Content ${id} is restricted.`);
    if (stock !== null && sold >= stock)
      throw new DomainError('SOLD_OUT', `All ${stock} of content ${id} are gone.`);
    await tx.increment(ContentRecord, { id }, 'sold', 1);
    const serial = stock === null ? null : sold + 1;
    const expires_at = rental_seconds === null ? null : this.clock.after(rental_seconds);
    return this.ownerships.begin(
      tx,
      { content_id: id, user_id, source: 'gift', serial, expires_at },
      caller,
    );
  }
}
