import { Injectable } from '@nestjs/common';
import { contentRestricted, type UserCaller } from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Outbox } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import type { EntityManager } from 'typeorm';

@Injectable()
export class RestrictionsService {
  constructor(
    private readonly audit: Audit,
    private readonly outbox: Outbox,
  ) {}

  /** Does nothing if the content is so already. */
  async set(
    tx: EntityManager,
    { id, restricted, reason }: { id: number; restricted: boolean; reason?: string },
    caller: UserCaller,
  ): Promise<void> {
    const changed = await firstRow(
      tx,
      'UPDATE contents SET restricted = $2 WHERE id = $1 AND restricted <> $2 RETURNING true',
      [id, restricted],
    );
    if (!changed) return;
    await this.outbox.publish(tx, contentRestricted, { content_id: id, restricted }, caller);
    await this.audit.record(tx, caller, {
      action: restricted ? 'content.restrict' : 'content.unrestrict',
      target: ['content', id],
      details: { reason },
    });
  }
}
