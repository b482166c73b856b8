import { Injectable } from '@nestjs/common';
import { ERASED_USER_ID, userErased } from '@playfield/contracts';
import { type PersonalData, sqlSections } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Postbox } from '../mail/postbox';

/** Hashes and secrets stay out of the download, and so do the names of staff. */
const SECTIONS = {
  account: `
    SELECT id, number, username, display_name, email, phone, country, language, verified,
           activated, login_at, created_at, updated_at
    FROM users WHERE id = $1`,
  roles: 'SELECT role FROM user_roles JOIN roles ON id = role_id WHERE user_id = $1 ORDER BY id',
  privileges: `
    SELECT privilege FROM user_privileges JOIN privileges ON id = privilege_id
    WHERE user_id = $1 ORDER BY id`,
  sign_ins: `
    SELECT id, method, device, ip, created_at, refreshed_at FROM sign_ins
    WHERE user_id = $1 ORDER BY id`,
  tokens: `
    SELECT type, detail, created_at, used_at, expires_at FROM user_tokens
    WHERE user_id = $1 AND type <> 'refresh' ORDER BY id`,
  bans: `
    SELECT reason, ip, privileges, created_at, expires_at, ended_at FROM ban_details
    WHERE user_id = $1 ORDER BY id`,
  api_keys: `
    SELECT game_slug, name, scopes, created_at, last_used_at, revoked_at FROM api_keys
    WHERE created_by = $1 ORDER BY id`,
  invites: `
    SELECT role, max_uses, uses, invites.created_at, expires_at
    FROM invites JOIN roles ON roles.id = role_id WHERE invites.created_by = $1 ORDER BY invites.id`,
  acts_by_you: `
    SELECT at, service, action, target_type, ip FROM audit_log WHERE actor_id = $1 ORDER BY id`,
  acts_on_you: `
    SELECT at, service, action, details FROM audit_log WHERE target_id = $1 ORDER BY id`,
};

@Injectable()
export class AuthData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    db: DataSource,
    private readonly postbox: Postbox,
  ) {
    this.sections = sqlSections(db, SECTIONS);
  }

  /** The account went with the request. The audit log keeps what was done, but not by or to whom. */
  async erase(userId: string, tx: EntityManager): Promise<void> {
    const values = [userId, ERASED_USER_ID];
    await tx.query('UPDATE audit_log SET actor_id = $2, ip = NULL WHERE actor_id = $1', values);
    await tx.query(
      `UPDATE audit_log
       SET target_id = $2, details = '{}', ip = CASE WHEN actor_id IS NOT NULL THEN ip END
       WHERE target_id = $1`,
      values,
    );
    await tx.query(
      `UPDATE audit_log SET details = replace(details::text, $1, $2)::jsonb
       WHERE strpos(details::text, $1) > 0`,
      values,
    );
    // The notice of the erasure itself must still arrive, for the receiver to erase its own copy.
    await tx.query('DELETE FROM webhook_deliveries WHERE strpos(body, $1) > 0 AND event <> $2', [
      userId,
      userErased.name,
    ]);
    await this.postbox.forget(userId);
  }
}
