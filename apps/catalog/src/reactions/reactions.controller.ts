import { Controller } from '@nestjs/common';
import {
  addFavorite,
  castVote,
  type Content,
  type Input,
  removeFavorite,
  removeVote,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { lockContent } from '../contents/content-rows';
import { ContentViewsService } from '../contents/content-views.service';
import { ContentAccessService } from '../visibility/content-access.service';

type Vote = 'up' | 'down';

/** Favourites and votes. Their counts live on the content's row, where lists can sort by them. */
@Controller()
export class ReactionsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly views: ContentViewsService,
  ) {}

  @Handles(addFavorite)
  addFavorite({ id }: Input<typeof addFavorite>, caller: UserCaller): Promise<Content> {
    return this.react(id, caller, (tx) =>
      tx.query(
        `WITH added AS (
           INSERT INTO favorites (content_id, user_id) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING 1
         )
         UPDATE contents SET favorites = favorites + 1 FROM added WHERE id = $1`,
        [id, caller.userId],
      ),
    );
  }

  @Handles(removeFavorite)
  removeFavorite({ id }: Input<typeof removeFavorite>, caller: UserCaller): Promise<Content> {
    return this.react(id, caller, (tx) =>
      tx.query(
        `WITH removed AS (DELETE FROM favorites WHERE content_id = $1 AND user_id = $2 RETURNING 1)
         UPDATE contents SET favorites = favorites - 1 FROM removed WHERE id = $1`,
        [id, caller.userId],
      ),
    );
  }

  @Handles(castVote)
  vote({ id, vote }: Input<typeof castVote>, caller: UserCaller): Promise<Content> {
    return this.react(id, caller, (tx) => setVote(tx, id, caller.userId, vote));
  }

  @Handles(removeVote)
  removeVote({ id }: Input<typeof removeVote>, caller: UserCaller): Promise<Content> {
    return this.react(id, caller, (tx) => setVote(tx, id, caller.userId, undefined));
  }

  private async react(
    id: number,
    caller: UserCaller,
    change: (tx: EntityManager) => Promise<unknown>,
  ): Promise<Content> {
    await this.access.viewable(id, caller);
    await this.db.transaction(async (tx) => {
      await lockContent(tx, id);
      await change(tx);
    });
    return this.views.one(id, caller);
  }
}

async function setVote(
  tx: EntityManager,
  id: number,
  userId: string,
  vote: Vote | undefined,
): Promise<void> {
  const own = 'content_id = $1 AND user_id = $2';
  const before = await firstRow<{ vote: Vote }>(tx, `SELECT vote FROM votes WHERE ${own}`, [
    id,
    userId,
  ]);
  if (before?.vote === vote) return;
  if (vote) {
    await tx.query(
      `INSERT INTO votes (content_id, user_id, vote) VALUES ($1, $2, $3)
       ON CONFLICT (user_id, content_id) DO UPDATE SET vote = $3, updated_at = now()`,
      [id, userId, vote],
    );
  } else {
    await tx.query(`DELETE FROM votes WHERE ${own}`, [id, userId]);
  }
  const gain = (side: Vote): number => Number(vote === side) - Number(before?.vote === side);
  await tx.query(
    'UPDATE contents SET up_votes = up_votes + $2, down_votes = down_votes + $3 WHERE id = $1',
    [id, gain('up'), gain('down')],
  );
}
