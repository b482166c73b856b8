import { Injectable } from '@nestjs/common';
import {
  type ActiveSignIn,
  DomainError,
  longId,
  type Origin,
  type Page,
  type PageRequest,
  readCursor,
  type SignIn,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Clock, Every } from '@playfield/service';
import { DataSource, type EntityManager, LessThan, MoreThan } from 'typeorm';
import { AccessChangesService } from '../access-changes/access-changes.service';
import { User } from '../accounts/user.entity';
import { SignInRecord } from './sign-in.entity';
import { TokenIssuer } from './token-issuer';

const MAX_SIGN_INS_PER_USER = 1_000;

export interface Beginning {
  readonly method: ActiveSignIn['method'];
  readonly device?: string;
  readonly reactivate?: boolean;
  readonly long_lived?: boolean;
}

/** Every method that takes a transaction expects the user to be locked in it. */
@Injectable()
export class SignInsService {
  constructor(
    private readonly changes: AccessChangesService,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly issuer: TokenIssuer,
  ) {}

  /** Signs in a user who has proved who they are, unless they are banned or deactivated. */
  async begin(
    tx: EntityManager,
    user: User,
    { method, device, reactivate, long_lived }: Beginning,
    origin: Origin,
  ): Promise<SignIn> {
    if (!user.activated && (user.deactivated_by_staff || !reactivate)) throw deactivated(user);
    const now = this.clock.now();
    const changed = { activated: true, login_at: now };
    await tx.update(User, user.id, { ...changed, updated_at: user.updated_at });

    const record = tx.create(SignInRecord, {
      user_id: user.id,
      method,
      device,
      created_at: now,
      refreshed_at: now,
      expires_at: now,
      jwts_expire_at: now,
    });
    await tx.insert(SignInRecord, record);
    await this.end(
      tx,
      user.id,
      'id IN (SELECT id FROM sign_ins WHERE user_id = $1 ORDER BY refreshed_at DESC OFFSET $2)',
      MAX_SIGN_INS_PER_USER,
    );
    return this.issuer.first(tx, { ...user, ...changed }, Number(record.id), origin, long_lived);
  }

  /** Tells whether the user had that sign-in. */
  async endOne(tx: EntityManager, userId: string, id: number): Promise<boolean> {
    return (await this.end(tx, userId, 'id = $2', id)) > 0;
  }

  async endAll(tx: EntityManager, userId: string, exceptId: number = 0): Promise<void> {
    await this.end(tx, userId, 'id <> $2', exceptId);
  }

  async list({ limit, cursor }: PageRequest, caller: UserCaller): Promise<Page<ActiveSignIn>> {
    const found = await this.db.manager.find(SignInRecord, {
      where: {
        user_id: caller.userId,
        id: LessThan(readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER),
        expires_at: MoreThan(this.clock.now()),
      },
      order: { id: 'DESC' },
      take: limit + 1,
    });
    return toPage(
      found,
      limit,
      ({ id }) => Number(id),
      (record) => present(record, caller),
    );
  }

  @Every(3_600)
  async pruneExpired(): Promise<void> {
    const now = [this.clock.now()];
    await this.db.query('DELETE FROM sign_ins WHERE expires_at < $1 AND jwts_expire_at < $1', now);
    await this.db.query('DELETE FROM user_tokens WHERE expires_at < $1', now);
  }

  private async end(
    tx: EntityManager,
    userId: string,
    which: string,
    value: number,
  ): Promise<number> {
    const ended = await rows<Pick<SignInRecord, 'id' | 'jwts_expire_at'>>(
      tx,
      `DELETE FROM sign_ins WHERE user_id = $1 AND ${which} RETURNING id, jwts_expire_at`,
      [userId, value],
    );
    for (const { id, jwts_expire_at } of ended) {
      await this.changes.record(tx, { kind: 'sign_in_ended', sign_in_id: id }, jwts_expire_at);
    }
    return ended.length;
  }
}

function deactivated({ deactivated_by_staff }: User): DomainError {
  return new DomainError(
    'DEACTIVATED',
    deactivated_by_staff
      ? 'An administrator has deactivated this account.'
      : 'This account is deactivated. To bring it back, sign in by password or link with "reactivate": true.',
    { can_reactivate: !deactivated_by_staff },
  );
}

function present(record: SignInRecord, caller: UserCaller): ActiveSignIn {
  return {
    id: Number(record.id),
    method: record.method,
    device: record.device,
    ip: record.ip,
    current: Number(record.id) === caller.signInId,
    created_at: record.created_at.toISOString(),
    refreshed_at: record.refreshed_at.toISOString(),
  };
}
