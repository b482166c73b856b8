import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Content,
  fromHundredths,
  SHOWCASE_TYPE_NAMES,
} from '@playfield/contracts';
import { Parameters, preparedRows } from '@playfield/database';
import { DataSource } from 'typeorm';
import { type AuthorOf, UsersService } from '../users/users.service';
import { noSuchContent } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';
import type { ContentRecord } from './content.entity';

type ContentRow = ContentRecord &
  Pick<Content, 'co_author_ids' | 'gamemodes' | 'prices' | 'thumbnail_path' | 'mine'>;

/** A page fetches a picture without a token, so only one that visitors may see is of any use. */
const THUMBNAIL_PATH = `
  SELECT format('/v1/contents/%s/revisions/%s/files/%s/thumbnail', c.id, r.number, f.index)
  FROM revisions r JOIN revision_assets f ON f.revision_id = r.id
  WHERE r.content_id = c.id AND r.released AND r.withdrawn_at IS NULL
    AND f.type_name = ANY ('{${SHOWCASE_TYPE_NAMES.join()}}') AND f.has_thumbnail AND NOT f.removed
    AND c.published AND NOT c.restricted AND NOT c.held AND c.privacy IN ('public', 'unlisted')
  ORDER BY r.number DESC, f.index LIMIT 1`;

/** Shows content to a caller, in one query and one call however much of it there is. */
@Injectable()
export class ContentViewsService {
  constructor(
    private readonly db: DataSource,
    private readonly users: UsersService,
  ) {}

  async one(id: number, caller: Caller): Promise<Content> {
    const content = (await this.many([id], caller)).get(id);
    if (!content) throw noSuchContent(id);
    return content;
  }

  /** By id. What the caller may not see is left out. */
  async many(ids: number[], caller: Caller): Promise<Map<number, Content>> {
    if (ids.length === 0) return new Map();
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const found = await preparedRows<ContentRow>(
      this.db,
      `SELECT c.id, type, slug, name, description, c.user_id, parent_id, published, privacy,
         restricted, held, starred, comments_enabled, open_source, license, license_id, tags, onsale,
         stock, sold, rental_seconds, up_votes, down_votes, favorites, downloads, created_at,
         updated_at,
         ARRAY(SELECT user_id FROM co_authors WHERE content_id = c.id ORDER BY created_at)
           AS co_author_ids,
         ARRAY(
           SELECT json_build_object('id', id, 'name', name)
           FROM content_gamemodes JOIN gamemodes ON id = gamemode_id WHERE content_id = c.id ORDER BY id
         ) AS gamemodes,
         ARRAY(
           SELECT json_build_object('currency', currency, 'price', price)
           FROM prices WHERE content_id = c.id ORDER BY currency DESC
         ) AS prices,
         (${THUMBNAIL_PATH}) AS thumbnail_path,
         json_build_object(
           'editable', ${viewer.edits('c')},
           'owned', ${viewer.owns('c')},
           'favorite', EXISTS (SELECT FROM favorites WHERE content_id = c.id AND user_id = ${viewer.id}),
           'vote', (SELECT vote FROM votes WHERE content_id = c.id AND user_id = ${viewer.id})
         ) AS mine
       FROM contents c WHERE c.id = ANY (${parameters.add(ids)}) AND ${viewer.sees('c')}`,
      parameters.values,
    );
    const authorOf = await this.users.authors(
      found.map(({ user_id }) => user_id),
      caller,
    );
    return new Map(found.map((row) => [row.id, present(row, authorOf)]));
  }
}

function present(row: ContentRow, authorOf: AuthorOf): Content {
  const { user_id, up_votes: up, down_votes: down, ...same } = row;
  return {
    ...same,
    author: authorOf(user_id),
    prices: row.prices.map(({ currency, price }) => ({ currency, price: fromHundredths(price) })),
    rating: up + down > 0 ? Math.round((500 * up) / (up + down)) / 100 : null,
    votes: { up, down },
    created_at: row.created_at.toISOString(),
    updated_at: row.updated_at.toISOString(),
  };
}
