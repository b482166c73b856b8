import { Controller } from '@nestjs/common';
import {
  DomainError,
  holds,
  type Input,
  listReports,
  MAX_OPEN_REPORTS,
  type Page,
  readCursor,
  type Report,
  reportContent,
  serialId,
  toPage,
  updateReport,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows, violates } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { lockContent } from '../contents/content-rows';
import { dequeueIfSettled, enqueue } from '../moderation/queue-rows';
import { ContentAccessService } from '../visibility/content-access.service';

const COLUMNS =
  '*, ARRAY(SELECT action_id FROM report_actions WHERE report_id = reports.id ORDER BY 1) AS action_ids';

interface ReportRow extends Omit<Report, 'created_at' | 'updated_at' | 'resolved_at'> {
  readonly created_at: Date;
  readonly updated_at: Date;
  readonly resolved_at: Date | null;
}

@Controller()
export class ReportsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly db: DataSource,
  ) {}

  @Handles(reportContent)
  report(
    { id, reason, description }: Input<typeof reportContent>,
    caller: UserCaller,
  ): Promise<Report> {
    return this.db.transaction(async (tx) => {
      await checkRoom(tx, caller.userId);
      await lockContent(tx, id);
      await this.access.viewable(id, caller, tx);
      const report = await onlyRow<ReportRow>(
        tx,
        `INSERT INTO reports (content_id, user_id, reason, description) VALUES ($1, $2, $3, $4)
         RETURNING ${COLUMNS}`,
        [id, caller.userId, reason, description],
      ).catch(refuseSecond('You have reported this, and a moderator will look at it.'));
      await enqueue(tx, id, null);
      return present(report, caller);
    });
  }

  @Handles(listReports)
  async list(query: Input<typeof listReports>, caller: UserCaller): Promise<Page<Report>> {
    const { limit, cursor, status, content_id, user_id } = query;
    const only = holds(caller, 'moderate') ? null : caller.userId;
    const found = await rows<ReportRow>(
      this.db,
      `SELECT ${COLUMNS} FROM reports
       WHERE ($1::integer IS NULL OR id < $1) AND ($2::text IS NULL OR status = $2)
         AND ($3::integer IS NULL OR content_id = $3)
         AND ($4::uuid IS NULL OR user_id = $4) AND ($5::uuid IS NULL OR user_id = $5)
       ORDER BY id DESC LIMIT $6`,
      [readCursor(cursor, serialId), status, content_id, user_id, only, limit + 1],
    );
    return toPage(
      found,
      limit,
      ({ id }) => id,
      (report) => present(report, caller),
    );
  }

  @Handles(updateReport)
  update({ id, status, notes }: Input<typeof updateReport>, caller: UserCaller): Promise<Report> {
    return this.db.transaction(async (tx) => {
      const before = await firstRow<ReportRow>(tx, 'SELECT * FROM reports WHERE id = $1', [id]);
      if (!before) throw new DomainError('NOT_FOUND', `There is no report ${id}.`);
      await lockContent(tx, before.content_id);
      const report = await onlyRow<ReportRow>(
        tx,
        `UPDATE reports SET status = coalesce($2, status), moderator_id = $3, updated_at = now(),
           notes = CASE WHEN $4 THEN $5 ELSE notes END,
           resolved_at = CASE WHEN coalesce($2, status) <> 'open' THEN coalesce(resolved_at, now()) END
         WHERE id = $1 RETURNING ${COLUMNS}`,
        [id, status, caller.userId, notes !== undefined, notes],
      ).catch(refuseSecond('Its user has another open report on this content.'));
      if (report.status === 'open') await enqueue(tx, report.content_id, null);
      else await dequeueIfSettled(tx, report.content_id);
      await this.audit.record(tx, caller, {
        action: 'report.update',
        target: ['report', id],
        details: { status: report.status },
      });
      return present(report, caller);
    });
  }
}

async function checkRoom(tx: EntityManager, userId: string): Promise<void> {
  await lock(tx, `reports:${userId}`);
  const { count } = await onlyRow<{ count: number }>(
    tx,
    `SELECT count(*) FROM reports WHERE user_id = $1 AND status = 'open'`,
    [userId],
  );
  if (count < MAX_OPEN_REPORTS) return;
  const message = `You have ${MAX_OPEN_REPORTS} open reports. Wait until some are settled.`;
  throw new DomainError('CONFLICT', message);
}

function refuseSecond(message: string): (error: unknown) => never {
  return (error) => {
    throw violates(error, 'one_open_report_each') ? new DomainError('CONFLICT', message) : error;
  };
}

function present(report: ReportRow, caller: UserCaller): Report {
  return {
    ...report,
    ...(!holds(caller, 'moderate') && { moderator_id: null, notes: null }),
    created_at: report.created_at.toISOString(),
    updated_at: report.updated_at.toISOString(),
    resolved_at: report.resolved_at?.toISOString() ?? null,
  };
}
