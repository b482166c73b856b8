import { Controller } from '@nestjs/common';
import {
  actAudited,
  type AuditedAct,
  type AuditEntry,
  type Input,
  listAuditLog,
  longId,
  type Page,
  readCursor,
  toPage,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { Clock, Every, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';

interface EntryRow extends Omit<AuditEntry, 'at'> {
  readonly at: Date;
}

@Controller()
export class AuditLogController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
  ) {}

  @Consumes(actAudited)
  async append(
    { service, action, actor, target, details, ip }: AuditedAct,
    { tx, occurredAt, caller }: Delivery,
  ): Promise<void> {
    await tx.query(
      `INSERT INTO audit_log
         (at, service, action, actor_kind, actor_id, target_type, target_id, details, ip, request_id)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)`,
      [
        occurredAt,
        service,
        action,
        actor.kind,
        actor.id,
        target.type,
        target.id,
        details,
        ip,
        caller.requestId,
      ],
    );
  }

  @Handles(listAuditLog)
  async list({ limit, cursor, ...filter }: Input<typeof listAuditLog>): Promise<Page<AuditEntry>> {
    const { service, action, actor_id, target_type, target_id } = filter;
    const found = await rows<EntryRow>(
      this.db,
      `SELECT id, at, service, action, details, ip, request_id,
              json_build_object('kind', actor_kind, 'id', actor_id) AS actor,
              json_build_object('type', target_type, 'id', target_id) AS target
       FROM audit_log
       WHERE ($1::bigint IS NULL OR id < $1) AND ($2::text IS NULL OR service = $2)
         AND ($3::text IS NULL OR action = $3) AND ($4::text IS NULL OR actor_id = $4)
         AND ($5::text IS NULL OR target_type = $5) AND ($6::text IS NULL OR target_id = $6)
       ORDER BY id DESC LIMIT $7`,
      [readCursor(cursor, longId), service, action, actor_id, target_type, target_id, limit + 1],
    );
    return toPage(
      found,
      limit,
      ({ id }) => id,
      (entry) => ({ ...entry, at: entry.at.toISOString() }),
    );
  }

  @Every(3_600)
  async pruneOld(): Promise<void> {
    await this.db.query('DELETE FROM audit_log WHERE at < $1', [
      this.clock.after(-this.settings.auditDays * 86_400),
    ]);
  }
}
