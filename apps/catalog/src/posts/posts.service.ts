import { Injectable } from '@nestjs/common';
import {
  type addStatus,
  DomainError,
  holds,
  type Input,
  MAX_COMMENT_DEPTH,
  type UserCaller,
} from '@playfield/contracts';
import { onlyRow } from '@playfield/database';
import { Audit } from '@playfield/service';
import { DataSource } from 'typeorm';
import type { ContentRecord } from '../contents/content.entity';
import { isPost } from '../contents/content-rows';
import { wipeWhere } from '../contents/deletion.service';
import { ContentAccessService, type Standing } from '../visibility/content-access.service';

/** Writes comments and statuses. The methods that make one give its id. */
@Injectable()
export class PostsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly db: DataSource,
  ) {}

  async comment(parentId: number, text: string, caller: UserCaller): Promise<number> {
    const parent = await this.access.viewable(parentId, caller);
    const root = await this.rootOf(parent, caller);
    if (!root.comments_enabled) throw new DomainError('FORBIDDEN', 'Comments are turned off here.');
    if (root.blocked || parent.blocked) {
      throw new DomainError('FORBIDDEN', 'There is a block between you and the author.');
    }
    if (parent.depth >= MAX_COMMENT_DEPTH) {
      throw new DomainError(
        'CONFLICT',
        `Replies nest at most ${MAX_COMMENT_DEPTH} deep. Reply further up.`,
      );
    }
    const { id } = await onlyRow<{ id: number }>(
      this.db,
      `INSERT INTO contents (type, name, description, user_id, created_by, published, parent_id, root_id, depth)
       VALUES ('comment', '', $1, $2, $2, true, $3, $4, $5) RETURNING id`,
      [text, caller.userId, parent.id, root.id, parent.depth + 1],
    );
    return id;
  }

  async addStatus({ text, privacy }: Input<typeof addStatus>, caller: UserCaller): Promise<number> {
    const { id } = await onlyRow<{ id: number }>(
      this.db,
      `INSERT INTO contents (type, name, description, user_id, created_by, published, privacy)
       VALUES ('status', '', $1, $2, $2, true, $3) RETURNING id`,
      [text, caller.userId, privacy],
    );
    return id;
  }

  async edit(id: number, text: string, caller: UserCaller): Promise<void> {
    const post = await this.viewablePost(id, caller);
    if (!post.editable)
      throw new DomainError('FORBIDDEN', `Only its author may edit a ${post.type}.`);
    await this.db.query(
      'UPDATE contents SET description = $2, updated_by = $3, updated_at = now() WHERE id = $1 AND deleted_at IS NULL',
      [id, text, caller.userId],
    );
  }

  async delete(id: number, caller: UserCaller): Promise<void> {
    const post = await this.viewablePost(id, caller);
    const byRight = post.editable || (await this.rootOf(post, caller)).editable;
    if (!byRight && !holds(caller, 'moderate')) {
      throw new DomainError(
        'FORBIDDEN',
        'You may delete only your own posts, and comments on your content.',
      );
    }
    await this.db.transaction(async (tx) => {
      await wipeWhere(tx, 'id = $1 OR root_id = $1', id);
      if (!byRight)
        await this.audit.record(tx, caller, { action: 'post.delete', target: ['content', id] });
    });
  }

  private async viewablePost(id: number, caller: UserCaller): Promise<ContentRecord & Standing> {
    const post = await this.access.viewable(id, caller);
    if (!isPost(post)) throw new DomainError('NOT_FOUND', `There is no comment or status ${id}.`);
    return post;
  }

  private async rootOf(
    content: ContentRecord & Standing,
    caller: UserCaller,
  ): Promise<ContentRecord & Standing> {
    return content.root_id === null ? content : this.access.viewable(content.root_id, caller);
  }
}
