import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  holds,
  type Input,
  type listModeratorActions,
  type listQueue,
  longId,
  type ModeratorAction,
  type Page,
  type QueueItem,
  readCursor,
  serialId,
  toPage,
} from '@playfield/contracts';
import { onlyRow, rows, withIsoTimes } from '@playfield/database';
import { DataSource } from 'typeorm';
import { ContentAccessService } from '../visibility/content-access.service';

type Stored<View> = Omit<View, 'created_at' | 'updated_at'> & {
  created_at: Date;
  updated_at: Date;
};

const SELECT_ACTIONS = `
  SELECT a.*,
    ARRAY(SELECT report_id FROM report_actions WHERE action_id = a.id ORDER BY 1) AS report_ids,
    ARRAY(
      SELECT json_build_object('user_id', user_id, 'status', status, 'ban_id', ban_id, 'refusal', refusal)
      FROM action_bans WHERE action_id = a.id ORDER BY id
    ) AS bans
  FROM moderator_actions a`;

@Injectable()
export class ModerationViewsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
  ) {}

  async queue(query: Input<typeof listQueue>): Promise<Page<QueueItem>> {
    const { limit, cursor, content_id, forwarded, held, reported } = query;
    const found = await rows<Stored<QueueItem>>(
      this.db,
      `SELECT * FROM (
         SELECT q.id, q.forwarded, q.created_at, c.held OR r.released IS FALSE AS held,
           json_build_object('id', c.id, 'type', type, 'name', name, 'user_id', c.user_id,
             'description', left(description, 500), 'restricted', restricted) AS content,
           CASE WHEN r.id IS NOT NULL
             THEN json_build_object('id', r.id, 'number', number, 'version', version) END AS revision,
           (SELECT count(*) FROM reports WHERE content_id = c.id AND status = 'open') AS open_reports
         FROM review_queue q JOIN contents c ON c.id = q.content_id
         LEFT JOIN revisions r ON r.id = revision_id
         WHERE q.id > $1 AND ($2::integer IS NULL OR c.id = $2) AND c.deleted_at IS NULL
       ) item
       WHERE forwarded = coalesce($3, forwarded) AND held = coalesce($4, held)
         AND ($5::boolean IS NULL OR $5 = (open_reports > 0))
       ORDER BY id LIMIT $6`,
      [readCursor(cursor, longId) ?? 0, content_id, forwarded, held, reported, limit + 1],
    );
    return toPage(
      found,
      limit,
      ({ id }) => id,
      (item) => ({ ...item, created_at: item.created_at.toISOString() }),
    );
  }

  async action(id: number): Promise<ModeratorAction> {
    return withIsoTimes(await onlyRow(this.db, `${SELECT_ACTIONS} WHERE id = $1`, [id]));
  }

  /** Authors learn what was decided and why, but not by whom or on whose report. */
  async actions(
    { id, limit, cursor }: Input<typeof listModeratorActions>,
    caller: Caller,
  ): Promise<Page<ModeratorAction>> {
    const moderates = holds(caller, 'moderate');
    if (!moderates && !(await this.access.viewable(id, caller)).editable)
      throw new DomainError('FORBIDDEN', 'Only its authors and moderators may read this.');
    const found = await rows<Stored<ModeratorAction>>(
      this.db,
      `${SELECT_ACTIONS} WHERE content_id = $1 AND ($2::integer IS NULL OR id < $2)
         AND ($3 OR action <> 'forward')
       ORDER BY id DESC LIMIT $4`,
      [id, readCursor(cursor, serialId), moderates, limit + 1],
    );
    const withheld = moderates ? {} : { user_id: null, report_ids: [], bans: [] };
    return toPage(
      found,
      limit,
      (action) => action.id,
      (action) => ({ ...withIsoTimes(action), ...withheld }),
    );
  }
}
