import { Injectable } from '@nestjs/common';
import type { Caller } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Audit, Clock } from '@playfield/service';
import type { EntityManager } from 'typeorm';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { User } from '../accounts/user.entity';
import { ApiKeysService } from '../api-keys/api-keys.service';
import { ErasuresService } from '../privacy/erasures.service';
import { refuseIfLastAdmin } from '../roles/authority';
import { SignInsService } from '../sign-ins/sign-ins.service';

/** Deactivating and erasing. Both expect `lockAuthority`, and then the user's lock. */
@Injectable()
export class LeavingService {
  constructor(
    private readonly apiKeys: ApiKeysService,
    private readonly audit: Audit,
    private readonly changes: AccessChangesService,
    private readonly clock: Clock,
    private readonly erasures: ErasuresService,
    private readonly signIns: SignInsService,
  ) {}

  async deactivate(tx: EntityManager, user: User, byStaff: boolean, caller: Caller): Promise<void> {
    await refuseIfLastAdmin(tx, user.id, this.clock.now());
    await tx.update(User, user.id, {
      activated: false,
      deactivated_by_staff: byStaff || user.deactivated_by_staff,
    });
    await this.signIns.endAll(tx, user.id);
    await this.audit.record(tx, caller, { action: 'user.deactivate', target: ['user', user.id] });
  }

  async erase(tx: EntityManager, { id }: User, caller: Caller): Promise<void> {
    await refuseIfLastAdmin(tx, id, this.clock.now());
    await this.signIns.endAll(tx, id);
    await this.apiKeys.revokeAll(tx, { created_by: id });
    const bans = await rows<{ ban_id: number }>(
      tx,
      'SELECT id AS ban_id FROM bans WHERE user_id = $1 AND ended_at IS NULL',
      [id],
    );
    for (const { ban_id } of bans) await this.changes.record(tx, { kind: 'ban_lifted', ban_id });
    await tx.delete(User, id);
    await this.audit.record(tx, caller, { action: 'user.erase', target: ['user', id] });
    await this.erasures.begin(tx, id, caller);
  }
}
