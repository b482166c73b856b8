import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Input,
  type listComments,
  type listStatuses,
  type Page,
  type PageRequest,
  type Post,
  readCursor,
  serialId,
  toPage,
} from '@playfield/contracts';
import { firstRow, Parameters, rows } from '@playfield/database';
import { DataSource } from 'typeorm';
import type { ContentRecord } from '../contents/content.entity';
import { type AuthorOf, UsersService } from '../users/users.service';
import { ContentAccessService, noSuchContent } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';

type PostRow = ContentRecord & { readonly type: Post['type']; readonly replies: number };
type Condition = (viewer: Viewer, parameters: Parameters) => string;

/** Reads comments and statuses. */
@Injectable()
export class PostViewsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly users: UsersService,
  ) {}

  async one(id: number, caller: Caller): Promise<Post> {
    const where: Condition = (viewer, parameters) =>
      `c.id = ${parameters.add(id)} AND ${viewer.sees('c')}`;
    const [post] = (await this.page(where, 'oldest', { limit: 1 }, caller)).items;
    if (!post) throw noSuchContent(id);
    return post;
  }

  async comments(
    { id, sort, ...request }: Input<typeof listComments>,
    caller: Caller,
  ): Promise<Page<Post>> {
    // A deleted comment cannot be opened, but its replies can, by whoever sees the thread.
    const deleted = await firstRow<{ root_id: number }>(
      this.db,
      'SELECT root_id FROM contents WHERE id = $1 AND root_id IS NOT NULL AND deleted_at IS NOT NULL',
      [id],
    );
    await this.access.viewable(deleted?.root_id ?? id, caller);
    const where: Condition = (viewer, parameters) =>
      `c.parent_id = ${parameters.add(id)} AND ${showsInThread(viewer, 'c')}`;
    return this.page(where, sort, request, caller);
  }

  statuses(
    { user_id, ...request }: Input<typeof listStatuses>,
    caller: Caller,
  ): Promise<Page<Post>> {
    const isOwn = caller.kind === 'user' && caller.userId === user_id;
    const where: Condition = (viewer, parameters) =>
      `c.user_id = ${parameters.add(user_id)} AND c.type = 'status' AND ${isOwn ? viewer.sees('c') : viewer.finds('c')}`;
    return this.page(where, 'newest', request, caller);
  }

  private async page(
    where: Condition,
    sort: 'oldest' | 'newest',
    { limit, cursor }: PageRequest,
    caller: Caller,
  ): Promise<Page<Post>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const after = readCursor(cursor, serialId);
    const [beyond, direction] = sort === 'oldest' ? ['>', 'ASC'] : ['<', 'DESC'];
    const posts = await rows<PostRow>(
      this.db,
      `SELECT c.*, (
         SELECT count(*) FROM contents reply WHERE reply.parent_id = c.id AND ${showsInThread(viewer, 'reply')}
       ) AS replies
       FROM contents c
       WHERE ${where(viewer, parameters)} ${after ? `AND c.id ${beyond} ${parameters.add(after)}` : ''}
       ORDER BY c.id ${direction} LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    const authorOf = await this.users.authors(
      posts.map(({ user_id }) => user_id),
      caller,
    );
    return toPage(
      posts,
      limit,
      ({ id }) => id,
      (post) => present(post, authorOf),
    );
  }
}

/** For a thread whose root the caller is known to see. */
function showsInThread(viewer: Viewer, c: string): string {
  return `${c}.type = 'comment' AND ${viewer.admits(c)} AND (
    ${c}.deleted_at IS NULL OR EXISTS (SELECT FROM contents WHERE parent_id = ${c}.id)
  )`;
}

function present(post: PostRow, authorOf: AuthorOf): Post {
  const deleted = post.deleted_at !== null;
  return {
    id: post.id,
    type: post.type,
    parent_id: post.parent_id,
    author: deleted ? null : authorOf(post.user_id),
    text: post.description,
    deleted,
    replies: post.replies,
    votes: { up: post.up_votes, down: post.down_votes },
    created_at: post.created_at.toISOString(),
    updated_at: post.updated_at.toISOString(),
  };
}
